/** CSA, the format of computer shogi, from its oldest form to V3.0. Commas and line breaks both part statements. */
grammar Csa;

import Common;

// A whole file: `PI,+,+7776FU,T12`
file : entry* EOF ;

// One statement: `+7776FU`
entry : move | time | ending | information | setup | comment | separator | stray ;

// A move: `+7776FU`
move : MOVE ;

// The seconds that the statement before took: `T12`
time : TIME ;

// An ending: `%TORYO`
ending : ENDING ;

// The version, a player or another fact: `$EVENT:13th World Championship`
information : VERSION | NAME | FACT ;

// Part of the position, or the side to move: `PI82HI22KA`
setup : INITIAL | ROW | PIECES | TURN ;

// A comment on the move before: `'*a quiet move`
comment : COMMENT ;

// The line between two records: `/`
separator : SEPARATOR ;

// A mistyped statement, or prose: `+776FU`
stray : SCRAP | BAD_SETUP | WORD ;

// Side, origin, target, and the piece after the move: `+7776FU`
MOVE : SIDE ('00' | SQUARE) SQUARE PIECE ;
// Seconds: `T6.123`
TIME : [Tt] [0-9]+ ('.' [0-9]+)? ;
// An ending: `%+ILLEGAL_ACTION`
ENDING : '%' ~[\u0000-\u0020,]+ ;
// The version: `V2.2`
VERSION : [Vv] [0-9] ('.' [0-9])? ;
// A player: `N+Nakahara`
NAME : [Nn] SIDE REST ;
// A key and its value: `$SITE:Kazusa`
FACT : '$' ~[:\r\n]+ ':' REST ;
// The even position, less some pieces: `PI82HI22KA`
INITIAL : [Pp] [Ii] (SQUARE PIECE)* ;
// A rank of the board: `P2 * -HI *  *  *  *  * -KA * `
ROW : [Pp] [1-9] (BLANK* ('*' | SIDE PIECE))+ ;
// Single pieces. Square 00 is the hand, and AL is all that are left: `P-11OU00AL`
PIECES : [Pp] SIDE (('00' | SQUARE) PIECE | '00' [Aa] [Ll])* ;
// The side to move: `+`
TURN : SIDE ;
// A comment that programs read: `'** 30 -8384FU`
COMMENT : '\'*' REST ;
// A comment that programs pass over: `'written by hand`
REMARK : '\'' REST -> skip ;
// The line between two records: `/`
SEPARATOR : '/' ;
// Spaces, commas, line breaks and the marks of quoted mail: `,`
SPACE : (BLANK | [,\r\n>])+ -> skip ;
// A part of the position with something else in it: `P+59XX`
BAD_SETUP : 'P' [1-9I+\-] INNER* ;
// A word with three digits in a row or a side first, as a mistyped move has: `+776FU`
SCRAP : SIDE INNER* [0-9] INNER* | INNER? [0-9] [0-9] [0-9] [0-9] [A-Z] INNER* ;
// Any other word: `hello`
WORD : ~[\u0000-\u0020\u00A0\u3000\uFEFF,>] INNER* | . ;

// A side: `+`
fragment SIDE : [+\-] ;
// A square: `76`
fragment SQUARE : [1-9] [1-9] ;
// A piece: `FU`
fragment PIECE options { caseInsensitive = true; }
    : 'FU' | 'KY' | 'KE' | 'GI' | 'KI' | 'KA' | 'HI' | 'OU' | 'TO' | 'NY' | 'NK' | 'NG' | 'UM' | 'RY'
    ;
// A later character of a word: `e`
fragment INNER : ~[\u0000-\u0020\u00A0\u3000,'] ;
