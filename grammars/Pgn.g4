/** The shogi PGN of pychess and Fairy-Stockfish. It is laid out as PSN is, and spells its moves as chess does. */
grammar Pgn;

import PgnMove, Psn;

// A whole file: `[Variant "Shogi"] 1. Pc4 Pg6 *`
file : entry* EOF ;

// Detection: a tag that names the game: `[Variant "Shogi"]`
fragment VARIANT_CLUE options { caseInsensitive = true; } : '[variant' BLANK+ QUOTE NOT_STANDARD REST ;
// The start of any variant but "Standard", which lishogi and chess both use: `Sh`
fragment NOT_STANDARD options { caseInsensitive = true; } : ~[s\r\n] | 's' ~[t\r\n] ;
// Detection: a start with its hands in brackets: `[FEN "4k4/9/9/9/9/9/9/9/4K4[G] w 0 1"]`
fragment HANDS_CLUE : '[FEN' BLANK+ QUOTE ~[[\r\n]+ '[' REST ;
// Detection: moves that only shogi has in this spelling: `1. Pc4 Pg6`
fragment SHOGI_MOVES_CLUE : (REST [ .(])? ([PLSGDH] CHESS_ORIGIN? TAKES? | [PLNSGBR] '@') CHESS_TARGET ([ =+#!?)] REST)? ;
// Detection: the first move of a game, in chess or in shogi: `1. c4 g6`
fragment FIRST_MOVE_CLUE : (REST '} ')? '1' DOT+ ' '? MOVE (' ' REST)? ;
