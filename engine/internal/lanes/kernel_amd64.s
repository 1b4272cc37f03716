#include "textflag.h"

// Both macros subtract a·b from the accumulators at sums, and add p² (register 0) where the result is negative.

#define SUBMUL512(a, b, sums) \
	VPMULUDQ  a, b, Z6;   \
	VMOVDQU64 sums, Z7;   \
	VPSUBQ    Z6, Z7, Z7; \
	VPADDQ    Z0, Z7, Z6; \
	VPMINUQ   Z6, Z7, Z7; \
	VMOVDQU64 Z7, sums

#define SUBMUL256(a, b, sums) \
	VPMULUDQ  a, b, Y6;       \
	VMOVDQU   sums, Y7;       \
	VPSUBQ    Y6, Y7, Y7;     \
	VPADDQ    Y0, Y7, Y6;     \
	VBLENDVPD Y7, Y6, Y7, Y7; \
	VMOVDQU   Y7, sums

// func scatterAVX512(block []Cell, columns, values []uint32, factors *Residues, square uint64)
TEXT ·scatterAVX512(SB), NOSPLIT, $0-88
	MOVQ         block_base+0(FP), DI
	MOVQ         columns_base+24(FP), SI
	MOVQ         columns_len+32(FP), CX
	MOVQ         values_base+48(FP), DX
	MOVQ         factors+72(FP), AX
	VPBROADCASTQ square+80(FP), Z0
	VPMOVZXDQ    (AX), Z1
	VPMOVZXDQ    32(AX), Z2
	XORQ         BX, BX
	JMP          test

term:
	MOVL         (SI)(BX*4), AX
	SHLQ         $7, AX
	ADDQ         DI, AX
	VPBROADCASTD (DX)(BX*4), Z5
	SUBMUL512(Z1, Z5, (AX))
	SUBMUL512(Z2, Z5, 64(AX))
	INCQ         BX

test:
	CMPQ BX, CX
	JLT  term
	VZEROUPPER
	RET

// func scatterAVX2(block []Cell, columns, values []uint32, factors *Residues, square uint64)
TEXT ·scatterAVX2(SB), NOSPLIT, $0-88
	MOVQ         block_base+0(FP), DI
	MOVQ         columns_base+24(FP), SI
	MOVQ         columns_len+32(FP), CX
	MOVQ         values_base+48(FP), DX
	MOVQ         factors+72(FP), AX
	VPBROADCASTQ square+80(FP), Y0
	VPMOVZXDQ    (AX), Y1
	VPMOVZXDQ    16(AX), Y2
	VPMOVZXDQ    32(AX), Y3
	VPMOVZXDQ    48(AX), Y4
	XORQ         BX, BX
	JMP          test

term:
	MOVL         (SI)(BX*4), AX
	SHLQ         $7, AX
	ADDQ         DI, AX
	VPBROADCASTD (DX)(BX*4), Y5
	SUBMUL256(Y1, Y5, (AX))
	SUBMUL256(Y2, Y5, 32(AX))
	SUBMUL256(Y3, Y5, 64(AX))
	SUBMUL256(Y4, Y5, 96(AX))
	INCQ         BX

test:
	CMPQ BX, CX
	JLT  term
	VZEROUPPER
	RET

// func subMulAVX512(sums []uint64, row []uint32, factor, square uint64)
TEXT ·subMulAVX512(SB), NOSPLIT, $0-64
	MOVQ         sums_base+0(FP), DI
	MOVQ         row_base+24(FP), SI
	MOVQ         row_len+32(FP), CX
	VPBROADCASTQ factor+48(FP), Z1
	VPBROADCASTQ square+56(FP), Z0
	XORQ         BX, BX
	JMP          test

entries:
	VPMOVZXDQ (SI)(BX*4), Z5
	SUBMUL512(Z1, Z5, (DI)(BX*8))
	ADDQ      $8, BX

test:
	CMPQ BX, CX
	JLT  entries
	VZEROUPPER
	RET

// func subMulAVX2(sums []uint64, row []uint32, factor, square uint64)
TEXT ·subMulAVX2(SB), NOSPLIT, $0-64
	MOVQ         sums_base+0(FP), DI
	MOVQ         row_base+24(FP), SI
	MOVQ         row_len+32(FP), CX
	VPBROADCASTQ factor+48(FP), Y1
	VPBROADCASTQ square+56(FP), Y0
	XORQ         BX, BX
	JMP          test

entries:
	VPMOVZXDQ (SI)(BX*4), Y5
	SUBMUL256(Y1, Y5, (DI)(BX*8))
	ADDQ      $4, BX

test:
	CMPQ BX, CX
	JLT  entries
	VZEROUPPER
	RET
