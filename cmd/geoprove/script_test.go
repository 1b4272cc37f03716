package main

import (
	"errors"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/geoprove/geoprove/engine/enginetest"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"geoprove": main}) }

// TestScripts runs the sessions in testdata/script. Besides the commands of testscript they may use:
//
//	status N PROGRAM ARG...   run a program and require its exit status
//	shared                    set $SHARED to the folder of shared data
//	needs PROGRAM...          require programs on PATH
//
// $ROOT is the root of the repository.
func TestScripts(t *testing.T) {
	root := enginetest.Root(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", root)
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			env.Values[testKey{}] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": requireStatus,
			"shared": func(ts *testscript.TestScript, _ bool, _ []string) {
				ts.Setenv("SHARED", enginetest.Shared(testOf(ts), "."))
			},
			"needs": func(ts *testscript.TestScript, _ bool, programs []string) {
				for _, program := range programs {
					enginetest.Tool(testOf(ts), program)
				}
			},
		},
	})
}

type testKey struct{}

func testOf(ts *testscript.TestScript) testing.TB { return ts.Value(testKey{}).(testing.TB) }

func requireStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARG...")
	}
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}
