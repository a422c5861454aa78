/** The inside of a move of CSA, with a rule for each meaning. JKF uses the same codes. */
lexer grammar CsaMove;

import Common;

// Side, origin, target, and the piece after the move: `+7776FU`
fragment MOVE_TEXT : SIDE_MARK (FROM_HAND | ORIGIN) TARGET PIECE_AFTER ;

// A side: `+`
fragment SIDE_MARK : BLACK_MARK | WHITE_MARK ;
// Black's sign: `+`
fragment BLACK_MARK : '+' ;
// White's sign: `-`
fragment WHITE_MARK : '-' ;
// The square that a piece comes from: `77`
fragment ORIGIN : FILE RANK_DIGIT ;
// The square that a piece goes to, or stands on: `76`
fragment TARGET : FILE RANK_DIGIT ;
// The hand, in the place of a square: `00`
fragment FROM_HAND : DIGIT_0 DIGIT_0 ;
// The piece as it is after the move: `UM`
fragment PIECE_AFTER : PIECE ;
// A piece: `FU`
fragment PIECE
    : PAWN | LANCE | KNIGHT | SILVER | GOLD | BISHOP | ROOK | KING
    | PROMOTED_PAWN | PROMOTED_LANCE | PROMOTED_KNIGHT | PROMOTED_SILVER | PROMOTED_BISHOP | PROMOTED_ROOK
    ;

// The code of each piece: `FU`
fragment PAWN options { caseInsensitive = true; } : 'FU' ;
fragment LANCE options { caseInsensitive = true; } : 'KY' ;
fragment KNIGHT options { caseInsensitive = true; } : 'KE' ;
fragment SILVER options { caseInsensitive = true; } : 'GI' ;
fragment GOLD options { caseInsensitive = true; } : 'KI' ;
fragment BISHOP options { caseInsensitive = true; } : 'KA' ;
fragment ROOK options { caseInsensitive = true; } : 'HI' ;
fragment KING options { caseInsensitive = true; } : 'OU' ;
fragment PROMOTED_PAWN options { caseInsensitive = true; } : 'TO' ;
fragment PROMOTED_LANCE options { caseInsensitive = true; } : 'NY' ;
fragment PROMOTED_KNIGHT options { caseInsensitive = true; } : 'NK' ;
fragment PROMOTED_SILVER options { caseInsensitive = true; } : 'NG' ;
fragment PROMOTED_BISHOP options { caseInsensitive = true; } : 'UM' ;
fragment PROMOTED_ROOK options { caseInsensitive = true; } : 'RY' ;
