/** Positions and games as USI engines take them, one on a line. */
grammar Usi;

import Sfen;

// A whole file: `position startpos moves 7g7f 3c3d`
file : entry* EOF ;

// One line: `position startpos moves 7g7f 3c3d`
entry : game | comment | EOL ;

// A position, moves, or both. Every keyword may be left off: `startpos moves 7g7f resign`
game : (POSITION? (STARTPOS | SFEN? position) MOVES? | POSITION? MOVES | MOVE) moves result=RESULT? (EOL | EOF) ;

// The moves, and words that stand where a move should: `7g7f 3c3d`
moves : (MOVE | WORD | SQUARES | PIECES)* ;

// A line that begins like no game: `# Games of 2024`
comment : (WORD | SQUARES | PIECES | NUMBER | SIDE | EMPTY | RESULT) ~EOL* (EOL | EOF) ;

// The last rank can look like a move too: `1b1g`
lastRank : SQUARES | PIECES | NUMBER | SIDE | MOVE ;

// So can the hands: `2b2g`
hands : PIECES | EMPTY | SIDE | MOVE ;

// The start of an even game: `startpos`
STARTPOS options { caseInsensitive = true; } : 'startpos' ;
// The word before the moves: `moves`
MOVES options { caseInsensitive = true; } : 'moves' ;
// A last word: `resign`
RESULT options { caseInsensitive = true; } : 'resign' | 'win' | 'draw' | 'rep_draw' | 'timeout' | 'break' ;
// A move or a drop: `8h2b+`
MOVE options { caseInsensitive = true; } : [1-9] [a-i] [1-9] [a-i] '+'? | [plnsgbr] '*' [1-9] [a-i] ;
