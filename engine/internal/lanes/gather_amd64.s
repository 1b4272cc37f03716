#include "go_asm.h"
#include "textflag.h"

// VPMULDQ multiplies the even 32-bit entries of two vectors. So the sums Y0 to Y3 are those of the even lanes below 8,
// the odd ones, the even lanes from 8, and the odd ones; and only the low half of an entry of Y10 to Y13 matters.

#define RADIX   Y10
#define SQUARED Y11
#define INVERSE Y12
#define MODULUS Y13
#define HALF    Y14
#define ZERO    Y15

// ADDTERM adds one of the terms from BX on. Loading four bytes later brings odd lanes to even places, but for the last
// eight lanes that would cross into another cache line.
#define ADDTERM(at) \
	MOVL         (at+Term_offset)(SI)(BX*8), AX; \
	VPBROADCASTD (at+Term_factor)(SI)(BX*8), Y4; \
	VPMULDQ      (DI)(AX*1), Y4, Y5;             \
	VPMULDQ      4(DI)(AX*1), Y4, Y6;            \
	VPMULDQ      32(DI)(AX*1), Y4, Y7;           \
	VMOVSHDUP    32(DI)(AX*1), Y8;               \
	VPMULDQ      Y8, Y4, Y8;                     \
	VPADDQ       Y5, Y0, Y0;                     \
	VPADDQ       Y6, Y1, Y1;                     \
	VPADDQ       Y7, Y2, Y2;                     \
	VPADDQ       Y8, Y3, Y3

// FOLD is centredField.fold.
#define FOLD(sum) \
	VPSRLQ   $32, sum, Y5;          \
	VPMULDQ  RADIX, Y5, Y5;         \
	VPBLENDD $0xaa, ZERO, sum, sum; \
	VPADDQ   Y5, sum, sum

// MONTGOMERY subtracts the multiple of p that clears the low half. The high half is then sum/2³² modulo p.
#define MONTGOMERY(sum) \
	VPMULDQ INVERSE, sum, Y5; \
	VPMULDQ MODULUS, Y5, Y5;  \
	VPSUBQ  Y5, sum, sum

// REDUCE leaves in the high half a number that is congruent to a folded sum and less than p in absolute value.
#define REDUCE(sum) \
	MONTGOMERY(sum);           \
	VPSRLQ  $32, sum, sum;     \
	VPMULDQ SQUARED, sum, sum; \
	MONTGOMERY(sum)

// STORE joins reduced lanes, makes them residues by adding p to the negative ones, and centres them.
#define STORE(even, odd, address) \
	VPSRLQ   $32, even, even;       \
	VPBLENDD $0xaa, odd, even, odd; \
	VPADDD   MODULUS, odd, Y5;      \
	VPMINUD  Y5, odd, odd;          \
	VPCMPGTD HALF, odd, Y5;         \
	VPAND    MODULUS, Y5, Y5;       \
	VPSUBD   Y5, odd, odd;          \
	VMOVDQU  odd, address

// func gatherAVX2(c *centredField, block, targets []Centred, begins, ends []uint32, terms []Term)
TEXT ·gatherAVX2(SB), NOSPLIT, $0-128
	MOVQ         c+0(FP), AX
	VPBROADCASTD centredField_radix(AX), RADIX
	VPBROADCASTD centredField_radixSquared(AX), SQUARED
	VPBROADCASTD centredField_inverse(AX), INVERSE
	VPBROADCASTD centredField_modulus(AX), MODULUS
	VPBROADCASTD centredField_half(AX), HALF
	MOVQ         centredField_burst(AX), R12
	VPXOR        ZERO, ZERO, ZERO
	VPCMPEQD     Y9, Y9, Y9
	VPSRLQ       $63, Y9, Y9 // ones
	MOVQ         block_base+8(FP), DI
	MOVQ         targets_base+32(FP), R8
	MOVQ         begins_base+56(FP), R9
	MOVQ         ends_base+80(FP), R10
	MOVQ         terms_base+104(FP), SI
	XORQ         R11, R11
	JMP          test

column:
	MOVL    (R9)(R11*4), BX
	MOVL    (R10)(R11*4), DX
	CMPQ    BX, DX
	JEQ     next
	VPSHUFD $0xf5, (R8), Y1
	VPSHUFD $0xf5, 32(R8), Y3
	VPMULDQ (R8), Y9, Y0
	VPMULDQ Y1, Y9, Y1
	VPMULDQ 32(R8), Y9, Y2
	VPMULDQ Y3, Y9, Y3

burst:
	LEAQ    (BX)(R12*1), CX
	CMPQ    CX, DX
	CMOVQGT DX, CX
	DECQ    CX
	CMPQ    BX, CX
	JGE     last
	PCALIGN $32

two:
	ADDTERM(0)
	ADDTERM(Term__size)
	ADDQ $2, BX
	CMPQ BX, CX
	JLT  two

last:
	JGT fold
	ADDTERM(0)
	INCQ BX

fold:
	FOLD(Y0)
	FOLD(Y1)
	FOLD(Y2)
	FOLD(Y3)
	CMPQ BX, DX
	JLT  burst

	REDUCE(Y0)
	REDUCE(Y1)
	REDUCE(Y2)
	REDUCE(Y3)
	STORE(Y0, Y1, (R8))
	STORE(Y2, Y3, 32(R8))

next:
	ADDQ $const_centredBytes, R8
	INCQ R11

test:
	CMPQ R11, targets_len+40(FP)
	JLT  column
	VZEROUPPER
	RET
