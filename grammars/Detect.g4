/**
 * Lines that give a format away. Each token is one whole line, and the first rule that fits all of it wins.
 * src/formats/detect.ts weighs them.
 */
grammar Detect;

import Western;

// A whole file: `position startpos`
file : .*? EOF ;

// Space before a line, line breaks and the marks of quoted mail: `> `
SPACE : (BLANK | [\r\n>])+ -> skip ;

// The start of a JSON record or of a list of them: `{"header"`
JSON : ('[' GAP*)? '{' GAP* '"' [A-Za-z]+ '"' GAP* ':' REST ;
// The start of our XML: `<Positions version="1">`
XML : ('<?xml' REST)? '<Position' REST ;

// A line that only KIF has: `1 ７六歩(77)`
KIF : ('#KIF version' | '手数' DASH | [0-9]+ [. ] BLANK* [▲△]? (JAPANESE_TARGET | '投了' | '中断')) REST ;
// A line that only KI2 has: `▲７六歩`
KI2 : ('#KI2 version' | [▲△▼▽☗☖⛊⛉] JAPANESE_TARGET) REST ;
// A line of a Japanese diagram: `先手の持駒：金`
BOD : ([先後下上] '手の持' | '|' BLANK* [v・]) REST ;
// A Japanese header: `先手：藤井`
JAPANESE_HEADER : ([先後下上] '手' | '手合割' | '棋戦' | '開始日時') COLON REST ;
// A statement of CSA: `+7776FU`
CSA : [+\-] [0-9] [0-9] [1-9] [1-9] [A-Za-z] [A-Za-z] REST | ('N' [+\-] | 'P' [1-9] [ +\-] [*A-Z] | 'P' [+\-] [0-9] [0-9] [A-Z]) REST
    | ('V' [23] ('.' [0-9])? | 'PI' [0-9A-Z]*) (BLANK* | ',' REST) ;

// A line of USI: `position startpos moves 7g7f`
USI options { caseInsensitive = true; }
    : ('position' BLANK+)? ('startpos' | 'moves' BLANK+ USI_MOVE) REST
    | USI_MOVE (BLANK+ USI_MOVE REST | BLANK*)
    | SFEN_START (BLANK | '_')+ INK+ ((BLANK | '_')+ [0-9]+)? BLANK+ ('moves' | USI_MOVE) REST
    ;
// A chess position: `8/8/8/8/8/8/8/8 w KQkq - 0 1`
FEN : BOARD ' ' [wb] ' ' [KQkq\-]+ ' ' ('-' | [a-h] [36]) REST ;
// A position in FEEN: `K6k / C/c`
FEEN : [+\-0-9A-Za-z] INK* BLANK+ (FEEN_PART* '/' FEEN_PART* BLANK+ [A-Za-z] '/' [A-Za-z] | PAIR BLANK+ ('-' | [A-Za-z]+)) BLANK* ;
// A position in SFEN: `4k4/9/9/9/9/9/9/9/4K4 b - 1`
SFEN : SFEN_START (BLANK | '_')+ INK REST ;
// A board and a side, which is FEEN's oldest dialect: `3sks3/9/4+P4/9/7+B1/9/9/9/9 s`
BOARD_AND_SIDE : BOARD BLANK+ [A-Za-z0-9]+ BLANK* ;
// A board and anything else, as a damaged SFEN is: `4k4/9/9/9/9/9/9/9/4K4`
BOARD_LINE : BOARD REST ;

// A line of a problem list: `4. Black: R4d, +B4c`
PROBLEM : (([PpNn] [A-Za-z]+ '.'? ' ' | '#')? DIGIT+ [.):] BLANK*)? SIDE BLANK* COLON? BLANK* PIECE BLANK? SQUARE ([ ,.;，] REST)? ;
// A rank of a text diagram: `| wK| wL|a`
DIAGRAM : '|' (BLANK | [|*.+])* [bwBW] LETTER [ |+] REST ;

// The first move of a chess game: `1. e4 e5`
CHESS : '1.' ' '? ([a-h] [34] | 'N' [acfh] '3') (' ' REST)? ;
// A move with two clocks: `1.P7g-7f 00:01:00 00:00:00`
TIMED_MOVE : NUMBER INK+ BLANK+ DIGIT+ (COLON | '/') (DIGIT | COLON | '.')+ BLANK+ DIGIT+ (COLON | '/') DIGIT REST ;
// A move alone on its line: `1.P7g-7f`
SINGLE_MOVE : NUMBER MOVE BLANK* ;
// A pair of moves under one number: `1.P2f P3d 2.P7f`
PAIR_OF_MOVES : NUMBER MOVE MINUTES? BLANK+ MOVE MINUTES? BLANK* (DIGIT+ DOT REST | [RrSs] [Ee] [A-Za-z]+ DOT?)? ;
// White's move of a pair: `10... S5c`
WHITE_OF_PAIR : DIGIT+ (DOT BLANK*)? DOT DOT+ BLANK* MOVE (BLANK+ DIGIT+ DOT REST | BLANK*) ;
// The players, as the shogi-l archive names them: `# Black: Minami; White: Habu`
HASH_NAMES : '#' BLANK* SIDE BLANK* ':' REST ;
// Moves that run on, each with its number or with none: `1. P-7f 2. P-3d`
RUN_OF_MOVES : NUMBER MOVE BLANK+ DIGIT+ DOT REST | MOVE BLANK* | MOVE BLANK+ MOVE (BLANK+ MOVE REST | BLANK*) ;
// A line that only PSN has: `{A quiet move.}`
PSN : ( '{' | '--' [BW] | DIGIT+ DASH BLANK* MOVE | [bw] '+'? [PLNSGBRK] [1-9] [a-i] ' ' [bw]
      | NUMBER? MOVE BLANK* ('{' | ' $' | '(' BLANK* (DIGIT+ (COLON | DOT) | MOVE)) ) REST ;
// Any other line that begins with a move: `P7g-7f ( 9a-9a )`
OPENS_WITH_MOVE : NUMBER? MOVE BLANK REST ;
// A tag that speaks for PSN: `[Sente "A"]`
PSN_TAG options { caseInsensitive = true; } : '[' ('sente' | 'gote') [ :] REST ;
// Any other tag: `[Black "A"]`
TAG : '[' ~[\u0000-\u0020"“”:[\]]+ (BLANK* QUOTE | ':') REST ;
// A result on its own: `1-0`
RESULT : ('1' DASH '0' | '0' DASH '1' | '1/2' DASH '1/2') BLANK* ;
// Any other line: `Here is the game.`
OTHER : ~[\u0000-\u0020\u00A0\u2000-\u200B\u202F\u3000\uFEFF>] REST | . ;

// A player: `Black`
fragment SIDE options { caseInsensitive = true; } : 'black' | 'white' ;
// A space or a line break: ` `
fragment GAP : [ \t\r\n] ;
// Where a Japanese move goes: `７六`
fragment JAPANESE_TARGET : FILE ([一二三四五六七八九] | FILE [歩香桂銀金角飛玉王と馬龍竜成]) | '同' ;
// A move in USI: `7g7f`
fragment USI_MOVE : [1-9] [a-iA-I] [1-9] [a-iA-I] '+'? ;
// Four ranks or more: `4k4/9/9/9`
fragment BOARD : [+0-9A-Za-z]+ '/'+ [+0-9A-Za-z]+ '/'+ [+0-9A-Za-z]+ '/' [+0-9A-Za-z/]+ ;
// An SFEN up to its side to move: `sfen 4k4/9/9 b`
fragment SFEN_START : (('position' BLANK+)? 'sfen' ':'? BLANK+ | 'position' BLANK+)? [+0-9A-Za-z]+ '/' INK+ (BLANK | '_')+ [bwBW] ;
// A character of a hand in FEEN: `2`
fragment FEEN_PART : [+\-0-9A-Za-z^'] ;
// The games of FEEN's dialect beta2: `CHESS/chess`
fragment PAIR : [A-Z]+ '/' [a-z]+ | [a-z]+ '/' [A-Z]+ ;
// A move number: `12.`
fragment NUMBER : DIGIT+ BLANK? (DOT | ')') BLANK* ;
// Something like a Western move: `P7g-7f`
fragment MOVE : PIECE (DASH | TAKES | DROPS)? FILE RANK (DASH | TAKES | FILE | RANK | PROMOTION | [!?$])* | PIECE (DASH | TAKES | DROPS) FILE FILE ;
// The minutes of a move: `(3)`
fragment MINUTES : ' '? '(' [0-9A-Z]+ ')' [!?]* ;
