/** Squares, moves, endings and tags, as all the Western notations write them. */
lexer grammar Western;

import Common;

// The letter of a piece: `S`
fragment LETTER : [PLNSGBRKplnsgbrkＰＬＮＳＧＢＲＫ] ;
// A piece, promoted or not: `+B`
fragment PIECE : PLUS? LETTER ;
// A rank of the board: `g`
fragment RANK : [a-iA-Iａ-ｉ] ;
// A square: `7g`
fragment SQUARE : FILE RANK ;
// The sign for a capture: `x`
fragment TAKES : [xX×ｘ] ;
// The sign for a drop: `*`
fragment DROPS : [*'@’‘´＊＇] ;
// Promotion, taken or declined: `+`
fragment PROMOTION : PLUS | [=＝] ;
// A judgement of a move: `!?`
fragment JUDGEMENT : [!?！？]+ ('/' [!?！？]+)? | '$' DIGIT+ ;

// A move, long or short: `B2bx7g+`
fragment MOVE_TEXT
    : PIECE (SQUARE | FILE | RANK)? (DASH | TAKES)? SQUARE PROMOTION?
    | PIECE (FILE FILE)? (DASH | TAKES)? FILE FILE PROMOTION?
    | LETTER DROPS (SQUARE | FILE FILE)
    | (PIECE TAKES PIECE? | TAKES (PIECE | SQUARE)) PROMOTION?
    ;

// A word that ends a game: `Resigns`
fragment ENDING_WORD options { caseInsensitive = true; }
    : 'resign' ('s' | 'ed')? | 'sennichite' | 'jishogi' | 'mate' | 'interrupt' | 'time' [ \-]? 'up'
    ;

// A double quotation mark: `"`
fragment QUOTE : ["“”„＂] ;
// The start of a tag: `[Sente:`
fragment TAG_NAME : '[' BLANK* ~[\u0000-\u0020"“”:%[\]] ~[\u0000-\u0020"“”:[\]]* BLANK* (':' BLANK*)? ;
// A tag's value, which may hold quotation marks of its own: `"Hirame" opening`
fragment TAG_VALUE : (~["“”„＂\n] | QUOTE (QUOTE | ' ')* ~["“”„＂ \]\r\n])* ;

// A tag, with at least its closing quotation mark: `[Black "Habu Yoshiharu"]`
fragment TAG_TEXT : TAG_NAME (QUOTE TAG_VALUE | ~["“”„＂\]\r\n]*) QUOTE (QUOTE | ' ')* ']' ;
// A tag that lacks its closing quotation mark or bracket: `[Black "Habu Yoshiharu]`
fragment BROKEN_TAG_TEXT : TAG_NAME QUOTE ~["“”„＂\r\n]* QUOTE? ;

// A number of pieces in hand: `Gx2`
fragment HOLDING options { caseInsensitive = true; }
    : (DIGIT+ ' '? ('x' ' '?)?)? ([plnsgbr] | ('pawn' | 'lance' | 'knight' | 'silver' | 'gold' | 'bishop' | 'rook') 's'?)
    | [plnsgbr] (' '? [x×] ' '?)? DIGIT+
    ;
// An empty hand: `None`
fragment NO_PIECES options { caseInsensitive = true; } : 'none' | 'nothing' | 'nil' | 'empty' | DASH ;
// A player: `Black`
fragment PLAYER options { caseInsensitive = true; } : 'black' | 'white' | 'sente' | 'gote' ;
