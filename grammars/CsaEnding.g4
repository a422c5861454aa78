/** The words with which CSA and JKF end a game. */
lexer grammar CsaEnding;

import CsaMove;

// An ending. One that is none of these is kept as text: `TORYO`
fragment ENDING_WORD
    : RESIGNATION | SUSPENSION | REPETITION | IMPASSE | TIMEOUT | FOUL_LOSS | SIDE_MARK OFFENCE | ENTERING_KING
    | CHECKMATE | NO_MATE | DRAW | MOVE_LIMIT | OTHER_ENDING
    ;

// The words for each ending: `TORYO`
fragment RESIGNATION options { caseInsensitive = true; } : 'TORYO' ;
fragment SUSPENSION options { caseInsensitive = true; } : 'CHUDAN' ;
fragment REPETITION options { caseInsensitive = true; } : 'SENNICHITE' ;
fragment IMPASSE options { caseInsensitive = true; } : 'JISHOGI' ;
fragment TIMEOUT options { caseInsensitive = true; } : 'TIME_UP' ;
fragment FOUL_LOSS options { caseInsensitive = true; } : 'ILLEGAL_MOVE' ;
fragment OFFENCE options { caseInsensitive = true; } : 'ILLEGAL_ACTION' ;
fragment ENTERING_KING options { caseInsensitive = true; } : 'KACHI' ;
fragment CHECKMATE options { caseInsensitive = true; } : 'TSUMI' ;
fragment NO_MATE options { caseInsensitive = true; } : 'FUZUMI' ;
fragment DRAW options { caseInsensitive = true; } : 'HIKIWAKE' ;
fragment MOVE_LIMIT options { caseInsensitive = true; } : 'MAX_MOVES' ;
fragment OTHER_ENDING : ~[\u0000-\u0020,]+ ;
