#include "textflag.h"

// SI has the positions, DX the values, and BX counts them. An entry takes 64 bytes.
#define FETCH \
	MOVL (SI)(BX*4), AX; \
	SHLQ $6, AX; \
	VPBROADCASTQ (DX)(BX*8), Y4

// Y2 holds the limit, which is taken away unless that gives a negative number.
#define ACCUMULATE(offset, factors) \
	VPMULUDQ Y4, factors, Y5; \
	VPADDQ offset(DI)(AX*1), Y5, Y5; \
	VPSUBQ Y2, Y5, Y6; \
	VBLENDVPD Y6, Y5, Y6, Y5; \
	VMOVDQU Y5, offset(DI)(AX*1)

// func addKernel(sums, factors *Entry, positions *int32, values *uint64, length int, limit uint64)
TEXT ·addKernel(SB), NOSPLIT, $0-48
	MOVQ sums+0(FP), DI
	MOVQ factors+8(FP), AX
	MOVQ positions+16(FP), SI
	MOVQ values+24(FP), DX
	MOVQ length+32(FP), CX
	MOVQ limit+40(FP), BX
	VMOVQ BX, X2
	VPBROADCASTQ X2, Y2
	VMOVDQU (AX), Y0
	VMOVDQU 32(AX), Y1
	XORQ BX, BX

loop:
	FETCH
	ACCUMULATE(0, Y0)
	ACCUMULATE(32, Y1)
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

#define GATHER(offset, wrapped, upper) \
	VPMULUDQ offset(DI)(AX*1), Y4, Y5; \
	VPADDQ Y5, wrapped, wrapped; \
	VPSRLQ $32, Y5, Y5; \
	VPADDQ Y5, upper, upper

// func dotKernel(wrapped, upper, dense *Entry, positions *int32, values *uint64, length int)
TEXT ·dotKernel(SB), NOSPLIT, $0-48
	MOVQ dense+16(FP), DI
	MOVQ positions+24(FP), SI
	MOVQ values+32(FP), DX
	MOVQ length+40(FP), CX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	XORQ BX, BX

loop:
	FETCH
	GATHER(0, Y0, Y2)
	GATHER(32, Y1, Y3)
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	MOVQ wrapped+0(FP), AX
	VMOVDQU Y0, (AX)
	VMOVDQU Y1, 32(AX)
	MOVQ upper+8(FP), AX
	VMOVDQU Y2, (AX)
	VMOVDQU Y3, 32(AX)
	VZEROUPPER
	RET
