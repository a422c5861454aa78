/** Sashité's notations for a piece or a style: PIN, EPIN, SIN and PNN. Each has one spelling and takes no space. */
grammar Sashite;

// A style; upper case is the first player's: `C`
sin : UPPER | LOWER ;

// A piece, with a sign for its state and `^` if it is terminal: `+K^`
pin : UPPER | LOWER | ENHANCED | DIMINISHED | TERMINAL ;

// A PIN, with `'` if its style is derived: `+K^'`
epin : UPPER | LOWER | ENHANCED | DIMINISHED | TERMINAL | PRIMED | TERMINAL_PRIMED ;

// A piece in PNN 1.0: `+k=`
pnn1 : UPPER | LOWER | ENHANCED | DIMINISHED | SUFFIXED | DIMINISHED_SUFFIXED ;

// A piece in PNN 1.1 and 2.0: `+k'`
pnn2 : UPPER | LOWER | ENHANCED | DIMINISHED | PRIMED ;

// A letter of the first player: `K`
UPPER : [A-Z] ;
// A letter of the second player: `k`
LOWER : [a-z] ;
// An enhanced piece: `+P`
ENHANCED : '+' LETTER ;
// A diminished piece: `-R`
DIMINISHED : '-' LETTER ;
// A terminal piece: `K^`
TERMINAL : [+\-]? LETTER '^' ;
// A piece with an apostrophe: `K'`
PRIMED : [+\-]? LETTER '\'' ;
// A terminal piece with an apostrophe: `K^'`
TERMINAL_PRIMED : [+\-]? LETTER '^\'' ;
// A piece with a suffix of PNN 1.0: `K=`
SUFFIXED : '+'? LETTER [=<>] ;
// The same, diminished: `-K=`
DIMINISHED_SUFFIXED : '-' LETTER [=<>] ;
// Any other character: `@`
OTHER : . ;

// An ASCII letter: `k`
fragment LETTER : [A-Za-z] ;
