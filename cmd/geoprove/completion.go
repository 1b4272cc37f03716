package main

import (
	"io"
	"os"

	"github.com/alecthomas/kong"
	"github.com/willabides/kongplete"
)

type completionCommand struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"One of bash, zsh and fish."`
}

// Run prints a script that has the shell ask this program for commands and flags, and fall back on file names.
func (c *completionCommand) Run(con *console) error {
	const register = "complete -o default -C geoprove geoprove\n"
	scripts := map[string]string{
		"bash": register,
		"zsh":  "autoload -U +X bashcompinit && bashcompinit\n" + register,
		"fish": "complete -c geoprove -a '(env COMP_LINE=(commandline -cp) geoprove)'\n",
	}
	_, err := io.WriteString(con.stdout, scripts[c.Shell])
	return err
}

// complete answers and exits if the program was started by a shell's completion.
func complete(parser *kong.Kong) {
	if os.Getenv("COMP_LINE") != "" {
		kongplete.Complete(parser)
	}
}
