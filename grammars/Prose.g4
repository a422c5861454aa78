/**
 * One line of free text, with whatever moves stand in it: a list, a table, a sentence. Punctuation and markup are
 * passed over, so the layout makes no difference. Which of the moves are played is for the whole page to say.
 */
grammar Prose;

import Western;

// A whole text: `Here is my game: 1. P-76 P-34`
file : (item | EOL)* EOF ;

// One line: `| 1 | P-7f | P-3d |`
line : item* EOF ;

// The first kind that fits wins: `1. P-76`
item : step | verdict | punctuation | word ;

// A move, or an odd word that may be a mistyped one, with what belongs to it: `12. Px24 (0:31)`
step : numeral=(NUMBER | WHITE_NUMBER | BRACKETED | FIGURE)? dots=ELLIPSIS? SIDE? played=(MOVE | ODD_WORD) note* ;

// What belongs to the move before it: `(after a long think)`
note : MARK | CLOCK | BRACKETED | LABEL | REMARK ;

// How the game ended: `45. White resigns`
verdict : (NUMBER | WHITE_NUMBER | FIGURE)? how=(VERDICT | RESULT) CLOCK? ;

// What ends a sentence, or sets a remark off: `.`
punctuation : STOP ;

// Any other word: `Here`
word : ~(STOP | EOL) ;

// A result: `1-0`
RESULT : RESULT_TEXT ;
// A number that stands before White's move of a pair: `61. ...`
WHITE_NUMBER : COUNT BLANK? (DOT BLANK*)? (DOT DOT+ | '…') ;
// A move number: `12)`
NUMBER options { caseInsensitive = true; }
    : COUNT BLANK? (DOT | ')' | COLON) | COUNT DASH | ('#' | 'move' BLANK+) COUNT (DOT | COLON)?
    ;
// A move number, or the minutes of the move before: `(12)`
BRACKETED : '(' SPENT_MINUTES ')' | '[' SPENT_MINUTES ']' ;
// A number with no sign, as a table has it: `12`
FIGURE : COUNT ;
// The dots before White's move: `...`
ELLIPSIS : DOT DOT+ | '…' ;
// A move, with its mark: `S4g-5f!`
MOVE : MOVE_TEXT JUDGEMENT? MATES? ;
// A mark on its own: `!?`
MARK : JUDGEMENT | '(' OPINION ')' ;
// A time, which may be the move's own or a total: `00:31`
CLOCK
    : DURATION | '[' DURATION ']' | '(' DURATION ')' | MOVE_TIMES | SPENT_SECONDS 's' | '(' SPENT_SECONDS 's)'
    | SCANNED_TOTAL | (DIGIT | SCANNED_PAIR) COLON SCANNED_PAIR | '(' (SCANNED_TOTAL | SCANNED_DIGIT+ COLON SCANNED_PAIR) ')'
    ;
// An ending in words: `White resigned`
VERDICT : VERDICT_TEXT | '(' VERDICT_TEXT DOT? ')' ;
// A player: `Sente`
SIDE : PLAYER ;
// A request for a diagram: `(diagram 1)`
LABEL : '(' LABEL_TEXT ')' | '[' LABEL_TEXT ']' ;
// The word before a list of moves: `Solution:`
HEADING options { caseInsensitive = true; } : ('solution' | 'answer' | 'moves') BLANK* COLON ;
// A word that makes a move before it the subject of a sentence: `would`
CONJECTURE options { caseInsensitive = true; }
    : 'would' | 'could' | 'should' | 'might' | 'may' | 'must' | 'will' | 'can' | 'is' | 'was' | 'were' | 'has' | 'had'
    | 'does' | 'did' | 'seems' | 'looks' | 'fails' | 'loses' | 'instead' | 'also' | 'here' | 'or'
    ;
// Spaces, the bars and commas of tables, bullets, emphasis, and the marks of quoted mail: `**`
MARKUP options { caseInsensitive = true; }
    : (BLANK | [|｜,，、;"“”*_`•·→>#] | '\'\'' | '<br' ' '? '/'? '>' | '[' '/'? ([biu] | 'code') ']')+ -> skip
    ;
// A remark in brackets, with one level of them inside: `(after a long think)`
REMARK : '(' IN_ROUND ')' | '[' IN_SQUARE ']' | '{' IN_BRACES '}' ;
// A full stop, a colon or a dash: `.`
STOP : DOT | COLON | DASH+ | '/' ;
// A word with a digit in it that is no move: `2nd`
ORDINAL options { caseInsensitive = true; } : DIGIT+ ('st' | 'nd' | 'rd' | 'th' | DASH? ('dan' | 'kyu' | 'min' 's'? | 'sec' 's'?)) ;
// A word with a digit in it, as a mistyped move has: `P7g-7j`
ODD_WORD : EDGE INNER* DIGIT (INNER* EDGE)? | DIGIT INNER* EDGE ;
// The end of a line: `\n`
EOL : NEWLINE ;
// Any other word: `adjourned`
WORD : EDGE (INNER* EDGE)? | . ;

// Detection: a line that names a player or a fact, or that says how the game ended: `Handicap: lance`
fragment FACT_CLUE : FACT | MARKUP? VERDICT DOT? MARKUP? ;
// Detection: a line with a numbered move, or with two moves in a row: `Here is my game: 1. P-76`
fragment MOVES_CLUE
    : (REST WORD_BREAK)? ((NUMBER | WHITE_NUMBER | BRACKETED | FIGURE MARKUP | HEADING) | MOVE (MARKUP | STOP)) (MARKUP | STOP)*
      (SIDE (MARKUP | STOP)+)? MOVE (WORD_BREAK REST)?
    | (MARKUP | STOP)* (SIDE (MARKUP | STOP)+)? MOVE (WORD_BREAK REST)?
    ;

// A player or a fact on a line of its own: `**Sente:** Habu`
fragment FACT : (MARKUP | DASH)* (SIDE_MARK BLANK*)? (PLAYER (BLANK* '(' PLAYER ')')? | FACT_NAME) MARKUP? COLON MARKUP? REST ;
// The name of a fact: `Handicap`
fragment FACT_NAME options { caseInsensitive = true; } : 'handicap' | 'result' | 'event' | 'date' | 'site' | 'opening' | '手合割' ;
// The first player, by more names than the other Western formats have: `Shitate`
fragment BLACK options { caseInsensitive = true; } : 'black' | 'sente' | 'shitate' | [先下] '手' ;
// The second player: `Uwate`
fragment WHITE options { caseInsensitive = true; } : 'white' | 'gote' | 'uwate' | [後上] '手' ;
// The words of an ending: `Black wins on time`
fragment VERDICT_TEXT options { caseInsensitive = true; }
    : ('and' BLANK+)? ( (PLAYER BLANK+ ('then' BLANK+ | 'is' BLANK+ | 'was' BLANK+)?)? REASON
                      | (WINNER | LOSER | DRAW 'n'?) (BLANK+ ('by' BLANK+ REASON | ON_TIME))? )
    ;
// A word that may go on from a resignation in its sentence: `because`
fragment EXPLAINING_WORD options { caseInsensitive = true; }
    : 'here' | 'now' | 'because' | 'as' | 'since' | 'after' | 'at' | 'seeing' | 'facing'
    ;
// A number and its move, where the lexer takes them for one odd word: `25-G4i-5h`
fragment GLUED_MOVE : NUMBER MOVE ;
// A word that may be a move in a notation that is not known: `P-three-d`
fragment MOVE_LIKE : SQUARE_LIKE | DIGITLESS_MOVE | SIDE_MARK? PIECE (GOES | TAKES | [*@/_:]) INK+ | SIDE_MARK INK+ | INK+ '/' INK+ '/' INK+ | PIECE | '同' INK* ;
// A line that announces a list of moves which are not played: `Two options:`
fragment OPTIONS_HEADING options { caseInsensitive = true; }
    : REST ('option' | 'choice' | 'alternative' | 'candidate' | 'possibilitie' | 'plan' | 'idea') 's' REST COLON BLANK*
    ;
// A word that may open a sentence: `So`
fragment OPENING_WORD : [A-Za-z] [a-z]* ;
// A word that is a position, or a game in USEN: `4k4/9/9/9/9/9/9/9/4K4`
fragment BOARD_LIKE : INK* (BOARD_RANK BOARD_RANK BOARD_RANK BOARD_RANK BOARD_RANK BOARD_RANK | '~0.') INK* ;
// One rank of it: `/4K4`
fragment BOARD_RANK : '/' [+1-9PLNSGBRKplnsgbrk]+ ;
// A word that makes the next move a threat: `threatens`
fragment THREAT options { caseInsensitive = true; } : ('threat' | 'aim' | 'intend' | 'plan' | 'want' | 'hop' | 'prepar') [a-z]* ;
// The text before a quoted line that stands in the place of an earlier one: `; or`
fragment BEFORE_ALTERNATIVE
    : REST (';' | (BLANK | '(') ('or' | 'not') BLANK | BLANK [b-eB-E2-5] ')' | [(（] [b-eB-E2-5２-５] [)）] | [②-⑤] | 'または' | 'あるいは') (BLANK | 'or')*
    ;
// The text before a line that goes on from the one before: `。そこで`
fragment BEFORE_SEQUEL options { caseInsensitive = true; }
    : REST ('そこで' | '以下' | 'これに') 'は'? BEFORE_MOVE
    | (REST WORD_BREAK)? ('then' | 'after ' ('that' | 'this') | PLAYER ' ' ('continues' | 'replies' | 'answers') ' with'?) BEFORE_MOVE
    ;
// Text that leaves the side lines, and comes back to the game: `After the text move, `
fragment BACK_TO_GAME options { caseInsensitive = true; }
    : REST (('text' | 'game' | 'actual') ' move' | 'in the game' | 'the game continu' | '本譜' | '実戦') REST
    ;
// The text before a line that goes on from one of several that were listed: `前者は`
fragment BEFORE_BACK_REFERENCE options { caseInsensitive = true; }
    : REST (([(（] [a-e1-5１-５] [)）] | [①-⑤] | [前後] '者') ('に'? 'は' | 'なら') | 'the ' ('former' | 'latter') [a-z ,]*) BEFORE_MOVE
    ;
// The text after a line that belongs to another time of the game, and does not say which: ` two moves ago`
fragment AFTER_OTHER_TIME options { caseInsensitive = true; }
    : [!?]* BLANK+ (([a-z]+ BLANK+ ([a-z]+ BLANK+)? 'move' 's'? BLANK+)? ('ago' | 'earlier' | 'later') | 'on the ' ('previous' | 'last') ' move')
    ;
// The text before a line that names its move in words: `On move 3 Black could play `
fragment BEFORE_MOVE_NAMED options { caseInsensitive = true; }
    : (REST WORD_BREAK)? ('on' | 'at') ' move ' QUOTED_NUMBER [ ,] [a-z ,]*
    ;
// The number of one of a few options: `2)`
fragment OPTION_NUMBER : [1-5] ')' ;
// Text in which a bracket opens, and does not close: `（`
fragment OPENS_BRACKET : REST [(（] ~[()（）\r\n]* ;
// The text up to a closing bracket: `もある`
fragment INSIDE_BRACKET : ~[)）\r\n]* ;
// The text before a line that leaves the middle of the one before: `。途中`
fragment BEFORE_BRANCH options { caseInsensitive = true; } : REST ('途中' 'で'? | 'in th' ('is' | 'at') ' line') BEFORE_MOVE ;
// The text before a line that is played for a move of the one before, or for all of it: `. Instead, `
fragment BEFORE_OTHER options { caseInsensitive = true; } : REST ('instead' | 'alternatively' | '代えて') BEFORE_MOVE ;
// The text after a line that is judged beside the one before: ` is no better`
fragment AFTER_PARALLEL
    : [!?]* BLANK+ (('is' | 'was' | 'would be') BLANK+)? ('also' | 'no better' | 'equally' | 'just as' | 'by ' | [a-z]+ BLANK+ ('too' | 'as well') DOT)
    ;
// The text before a move that is named only to be replaced: `Instead of `
fragment BEFORE_REPLACED : (REST WORD_BREAK)? REPLACING_WORDS ;
// The same, straight after the line that replaces it: ` is better than `
fragment BEFORE_ITS_RIVAL options { caseInsensitive = true; }
    : (BLANK | [,(!?])+ (('is' | 'was' | 'would be' | 'here') BLANK+ ([a-z]+ BLANK+)?)? REPLACING_WORDS
    ;
// A comma between two moves, and any number of the second: `, 25.`
fragment COMMA_GAP : [!?]* ',' BEFORE_MOVE ;
// Words that put one move for another: `rather than `
fragment REPLACING_WORDS options { caseInsensitive = true; }
    : ('instead of' | 'in place of' | 'rather than') BLANK+ (('playing' | 'the' | 'the game move') BLANK+)? BEFORE_MOVE
    ;
// The text after a Japanese move that is named only to be replaced: `に代えて`
fragment AFTER_REPLACED : ('に' [代替変か] 'えて' | 'の' [代か] 'わりに' | 'のところ' | 'で' 'は'? 'なく' 'て'? | 'では') [はをで、]* ;
// The same, where the words before that move have said that the line is left: `で`
fragment AFTER_MOVE_LEFT : AFTER_REPLACED | 'で' [は、]* ;
// The text before a move that says whose it is: `White could have played `
fragment BEFORE_OWN_MOVE options { caseInsensitive = true; }
    : (REST WORD_BREAK)? PLAYER (BLANK+ OWNING_WORD)+ BLANK+ BEFORE_MOVE
    ;
// A word between a player and his move: `could`
fragment OWNING_WORD options { caseInsensitive = true; }
    : ('c' | 'sh' | 'w') 'ould' | 'can' | 'may' | 'might' | 'must' | 'will' | 'ha' ('s' | 've' | 'd') | 'to' | 'also' | 'now'
    | 'play' ('s' | 'ed')? | 'tr' ('y' | 'ies' | 'ied')
    ;
// What may stand between such words and their move: `, 25.`
fragment BEFORE_MOVE : (BLANK | [,、])* ((NUMBER | WHITE_NUMBER | QUOTED_NUMBER '手目') BLANK*)? ;
// The text before a Japanese threat: `次に`
fragment BEFORE_THREAT : REST '次' [には] '、'? ;
// The text before a Japanese line that says where it starts: `7手目に`
fragment BEFORE_NUMBERED : (REST ~[0-9０-９])? (QUOTED_NUMBER '手目' | '初手') [からにではの、]* ;
// The number of a ply there: `12`
fragment QUOTED_NUMBER : DIGIT+ ;
// The text between two stretches of a line, when it is a mistyped move: ` R-2z `
fragment MISTYPED_GAP : BLANK+ '+'? [A-Z] INK* [0-9] INK* BLANK+ ;
// What parts the moves of a line that needs no spaces: `、`
fragment BETWEEN_MOVES : (BLANK | [、，,→\r\n])* ;
// Text between such moves in which a sentence ends: `で互角。`
fragment SENTENCE_BREAK : (REST [。\r\n])+ REST ;
// The same, where it ends with a comma: `で、`
fragment CLAUSE_BREAK : REST [、，] BLANK* ;
// What makes a Japanese move the condition of its clause: `なら`
fragment CONDITION_SUFFIX : 'なら' | 'に'? 'は' | 'にも' | 'だと' ;
// The text before a piece and a square that makes them a move: `is met by `
fragment BEFORE_PLAYED options { caseInsensitive = true; }
    : (REST BLANK)? ('if' | 'then' | 'after' | 'play' ('s' | 'ed')? | 'tr' ('y' | 'ied') | ('met' | 'answered' | 'followed') ' by') BLANK+
    | (REST BLANK)? PRAISE (' is' | ' was' | ' would be' | ' would have been') BLANK+
    | ')' BLANK+
    ;
// The text after them that does the same: ` was best`
fragment AFTER_PLAYED : BLANK+ ('is' | 'was' | 'would be' | 'would have been') BLANK+ PRAISE [.,] ;
// What is said of a move, and not of a piece: `better`
fragment PRAISE options { caseInsensitive = true; } : 'better' | 'best' | 'stronger' | 'correct' | 'necessary' ;
// What makes a Japanese move the name of a shape: `型`
fragment SHAPE_SUFFIX : [型形] ;
// A resignation that names its player, which ends a game even inside a sentence: `White resigned`
fragment NAMED_RESIGNATION : PLAYER BLANK+ RESIGNATION ;
// Why a game ended: `resignation`
fragment REASON : FOUL_NOUN | ENDING_WORD | RESIGNATION_NOUN | CHECKMATE_NOUN | REPETITION_NOUN | IMPASSE_NOUN | TIMEOUT_NOUN ;

// More words for each ending, which only a sentence has: `checkmate`
fragment RESIGNATION_NOUN options { caseInsensitive = true; } : 'resignation' | '投了' ;
fragment CHECKMATE_NOUN options { caseInsensitive = true; } : 'checkmate' 'd'? | 'mated' | 'tsumi' | '詰み' ;
fragment REPETITION_NOUN options { caseInsensitive = true; } : 'repetition' | '千日手' ;
fragment FOUL_NOUN options { caseInsensitive = true; } : ('an' BLANK)? 'illegal move' | ('a' BLANK)? 'foul' ;
fragment IMPASSE_NOUN options { caseInsensitive = true; } : 'impasse' | '持将棋' ;
fragment TIMEOUT_NOUN options { caseInsensitive = true; } : 'time' ' '? 'out' | 'ran out of time' | '切れ負け' ;

// The words after a winner or a loser by the clock: `on time`
fragment ON_TIME options { caseInsensitive = true; } : ('on' | 'by') BLANK+ 'time' ;
// A player who has lost: `White lost`
fragment LOSER options { caseInsensitive = true; } : PLAYER BLANK+ ('lost' | 'loses') ;
// The seconds that a move took: `12`
fragment SPENT_SECONDS : SECOND_COUNT ;
// The name of a diagram: `diagram 1`
fragment LABEL_TEXT options { caseInsensitive = true; } : 'final'? BLANK* 'diagram' (BLANK* COUNT)? ;
// The text between round brackets: `adjourned (again)`
fragment IN_ROUND : (~[()\r\n] | '(' ~[()\r\n]* ')')* ;
// The text between square brackets: `Better is 3.P2d.`
fragment IN_SQUARE : ~[[\]\r\n]* ;
// The text between braces: `A quiet move.`
fragment IN_BRACES : ~[{}\r\n]* ;
// The first or the last character of a word: `P`
fragment EDGE : ~[\u0000-\u0020\u00A0\u2000-\u200B\u202F\u3000\uFEFF|｜,，、;"“”*_`•·→<>#.．:：…()[\]{}!?'/\-\u2010-\u2015\u2212－] ;
// A character inside a word: `-`
fragment INNER : EDGE | [*_'/] | DASH ;
