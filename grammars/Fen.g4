/** A chess position in Forsyth-Edwards Notation. */
grammar Fen;

// A whole text: `rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1`
fen : board side=(WHITE | LETTER_B) castling enPassant extra EOF ;

// The ranks from 8 to 1. The last can look like a later field: `4k3/8/8/8/8/8/4P3/4K3`
board : RANK+ (SQUARES | RIGHTS | NUMBER | TARGET) ;

// The castling rights: `KQkq`
castling : RIGHTS | NONE ;

// The square behind a pawn that has just advanced two: `e6`
enPassant : TARGET | NONE ;

// The move counters, and whatever a program adds after them: `0 1`
extra : ~RANK* ;

// A rank and its slash: `4P3/`
RANK : SQUARE+ '/' ;
// White to move: `w`
WHITE : 'w' ;
// Black to move: `b`
LETTER_B : 'b' ;
// An empty field: `-`
NONE : '-' ;
// Castling rights: `Kq`
RIGHTS : [KQkq]+ ;
// A square, on the board or not: `e6`
TARGET : [a-z] [0-9] ;
// A counter: `10`
NUMBER : [0-9]+ ;
// The squares of a rank: `RNBQKBNR`
SQUARES : SQUARE+ ;
// Spaces: ` `
SPACE : [ \t\r\n]+ -> skip ;
// Any other word: `hmvc`
WORD : ~[ \t\r\n/]+ '/'? | . ;

// Empty squares, or a piece: `N`
fragment SQUARE : [1-8PNBRQKpnbrqk] ;
