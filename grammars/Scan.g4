/** Move numbers and clocks as a scanner may read them, with letters for the digits that they look like. */
lexer grammar Scan;

import Common;

// A move number: `5B.`
fragment SCANNED_NUMBER : SCANNED_COUNT (DOT | ')')? | '(' SCANNED_COUNT ')' ;
// Its digits. It is below 400, so that `G6b` is none: `5B`
fragment SCANNED_COUNT : HUNDREDS SCANNED_PAIR | SCANNED_NONZERO SCANNED_DIGIT? ;
// A player's total time: `0l:05:00`
fragment SCANNED_TOTAL : SCANNED_DIGIT+ COLON SCANNED_PAIR COLON SCANNED_PAIR ;
// The time of a move, and the total: `( 0:0S/00:00:04)`
fragment SCANNED_TIMES : '(' BLANK* SCANNED_DIGIT+ COLON SCANNED_PAIR '/' SCANNED_TOTAL ')' ;
// Minutes or seconds: `0S`
fragment SCANNED_PAIR : SCANNED_DIGIT SCANNED_DIGIT ;
// The first of three digits: `l`
fragment HUNDREDS : DIGIT_1 | DIGIT_2 | DIGIT_3 | LIKE_1 | LIKE_2 ;
// A digit, or a letter for it: `O`
fragment SCANNED_DIGIT : DIGIT_0 | LIKE_0 | SCANNED_NONZERO ;
// The same, but for zero: `S`
fragment SCANNED_NONZERO : NONZERO | LIKE_1 | LIKE_2 | LIKE_5 | LIKE_6 | LIKE_8 | LIKE_9 ;
// A letter for 0: `O`
fragment LIKE_0 : [Oo] ;
// A letter for 1: `l`
fragment LIKE_1 : [lIi] ;
// A letter for 2: `Z`
fragment LIKE_2 : 'Z' ;
// A letter for 5: `S`
fragment LIKE_5 : 'S' ;
// A letter for 6: `G`
fragment LIKE_6 : [Gb] ;
// A letter for 8: `B`
fragment LIKE_8 : 'B' ;
// A letter for 9: `g`
fragment LIKE_9 : 'g' ;
