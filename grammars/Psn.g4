/** Portable Shogi Notation: tags as in chess PGN, then moves, {comments} and nested (variations). */
grammar Psn;

import Movetext;

// A whole file: `[Sente "A"] 1.P7g-7f {The usual start.} 1-0`
file : entry* EOF ;

// One item of the main line: `1.P7g-7f`
entry : move | number | note | ending | variation | tag | setup | stray | strayBracket ;

// A tag. After moves, it starts the next game: `[Event "Colmar '97"]`
tag : TAG | BROKEN_TAG ;

// One piece of a position set up in line, or the sign that closes it: `b+P6c`
setup : PLACED | HELD | SETUP_END ;

// A move: `P7g-7f`
move : MOVE ;

// A move number: `1.`
number : NUMBER | WHITE_NUMBER ;

// An ending or a result: `Resigns`
ending : ENDING | RESULT | UNFINISHED | ENDING_COMMAND | ENDING_COMMENT ;

// What belongs to the move before it: `(00:01 / 00:00:01)`
note : TIME | MINUTES | MARK | COMMENT | OPEN_COMMENT | LABEL_COMMAND | STOP ;

// Moves that replace the one before the bracket: `(G4a-3b P3ex3d)`
variation : open=OPEN (move | number | note | ending | variation | stray)* close=CLOSE ;

// A mistyped move, or prose outside braces: `P7g-7j`
stray : SCRAP | WORD | PROSE ;

// A bracket that closes nothing: `)`
strayBracket : CLOSE ;

// A tag, with quotation marks or without: `[Sente: name]`
TAG : TAG_TEXT | '[' [A-Z] [A-Za-z_]* ':' ~["“”\]\r\n]* ']' ;
// A tag that is not closed: `[Sente "name`
BROKEN_TAG : BROKEN_TAG_TEXT ;
// A piece on the board: `wK3a`
PLACED : [bw] '+'? [PLNSGBRK] [1-9] [a-i] ;
// Pieces in hand: `wPH15`
HELD : [bw] [PLNSGBR] 'H' [0-9] [0-9]? ;
// The end of a set-up position: `$`
SETUP_END : '$' ;
// The result of a game that goes on: `*`
UNFINISHED : '*' ;
// Minutes spent on a move: `(19)`
MINUTES : '(' DIGIT+ ')' ;
// The time of a move, and the player's total: `(00:01 / 00:00:01)`
TIME : '(' BLANK* DURATION BLANK* ('/' BLANK* DURATION? BLANK*)? ')' ;
// An ending that has no word of its own: `{[%ending foul black]}`
ENDING_COMMAND : '{[%ending ' ~[\]{}\r\n]* ']}' ;
// A bookmark or a diagram request: `{[%label Diagram 1]}`
LABEL_COMMAND : '{[%label ' ~[\]{}\r\n]* ']}' ;
// An ending as the GNU Shogi Database writes it: `{White resigned.}`
ENDING_COMMENT : '{' ' '* (PLAYER ' ')? ENDING_WORD [.~ ]* '}' ;
// A comment, with braces nested up to three deep: `{A quiet move.}`
COMMENT : '{' INSIDE ('{' INSIDE ('{' INSIDE '}' INSIDE)* '}' INSIDE)* '}' ;
// A comment that lacks its own closing brace. It stops at the next comment or tag: `{A quiet move.`
OPEN_COMMENT : '{' INSIDE ;
// The start of a variation: `(`
OPEN : '(' ;
// The end of a variation: `)`
CLOSE : ')' ;

// The text of a comment. It runs over line breaks, but not into a line that starts like a tag: `A quiet move.`
fragment INSIDE : (~[{}\r\n] | [\r\n]+ NO_TAG)* [\r\n]* ;
// The start of a line that is no tag: `[Diagram 1`
fragment NO_TAG : ~[[{}\r\n] | '[' (~[A-Z{}\r\n] | [A-Z] [A-Za-z_]* (~[A-Za-z_ ":{}\r\n] | ' ' ~["{}\r\n])) ;
