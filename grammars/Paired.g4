/** The shogi-l archive of 1990-96. Numbers count pairs of moves, and `#` lines hold prose. */
grammar Paired;

import Movetext;

// A whole file: `1.P2f P3d 2.P7f P4d`
file : entry* EOF ;

// One item: `1.`
entry : move | number | ending | note | prose | stray ;

// A move: `P2f`
move : MOVE ;

// The number of a pair of moves: `10...`
number : NUMBER | WHITE_NUMBER ;

// An ending or a result: `Resigns`
ending : ENDING | RESULT ;

// What belongs to the move before it: `(3)`
note : MINUTES | MARK | FOOTNOTE_MARK | COMMENT | OPEN_COMMENT | STOP ;

// A line of prose, which may name the players or give their times: `# Black: Minami; White: Habu`
prose : NAMES_LINE | TIMES_LINE | RULE_LINE | FOOTNOTE_LINE | PROSE_LINE ;

// A mistyped move, or prose outside brackets: `P2j`
stray : SCRAP | WORD | PROSE ;

// The players: `# Black: A (1-dan); White: B`
NAMES_LINE : ('#' BLANK*)? PLAYER BLANK* ':' REST ;
// The total times: `# Time black: 4.59; time white: 4.59.`
TIMES_LINE options { caseInsensitive = true; }
    : '#' BLANK* 'time' [a-z =:,]* 'black' [ :]* DIGIT+ [.:] DIGIT+ [a-z ,;]* 'white' REST
    ;
// The dashed line between two games: `# ----------`
RULE_LINE : ('#' BLANK*)? DASH DASH DASH DASH+ BLANK* ;
// The first line of a footnote: `# (A) 10.L9h`
FOOTNOTE_LINE : '#' BLANK? BLANK? FOOTNOTE_MARK REST ;
// Any other line of prose: `# The games were played in June.`
PROSE_LINE : '#' REST ;
// Minutes spent on a move: `(19)`
MINUTES : '(' DIGIT+ ')' ;
// A pointer to a footnote: `(A)`
FOOTNOTE_MARK : '(' [A-Z] ')' ;
// A comment, with one level of brackets inside: `[ Better is 3.P2d. ]`
COMMENT : '[' IN_SQUARE ('[' IN_SQUARE ']' IN_SQUARE)* ']' | '(' IN_ROUND ('(' IN_ROUND ')' IN_ROUND)* ')' ;
// A comment that lacks its own closing bracket. It stops at the next one or at a `#` line: `[ Better is 3.P2d.`
OPEN_COMMENT : '[' IN_SQUARE | '(' IN_ROUND ;

// The text between square brackets: `Better is 3.P2d.`
fragment IN_SQUARE : (~[[\]\r\n] | [\r\n]+ ~[#[\]\r\n])* [\r\n]* ;
// The text between round brackets: `adjourned`
fragment IN_ROUND : (~[()\r\n] | [\r\n]+ ~[#()\r\n])* [\r\n]* ;
