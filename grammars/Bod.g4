/** The board diagram of the Kakinoki formats, with the headers and comments that KIF and KI2 share with it. */
grammar Bod;

import Common;

// A whole file: `先手の持駒：金`
file : entry* EOF ;

// One line: `先手の持駒：金`
entry : known | text | EOL ;

// A line that holds no move: `手合割：平手`
known
    : line=( HEADER | HAND | BAD_HAND | RULER | ROW | BAD_ROW | TURN | PLAYED | COLUMNS | DECLARATION
           | COMMENT | BOOKMARK | VARIATION | SUMMARY | LAYOUT )
    ;

// A line that is none of the format's, such as a title: `第1局`
text : (WORD | PLAIN_WORD) ~EOL* (EOL | EOF) ;

// The first line of a record: `#KIF version=2.0 encoding=UTF-8`
DECLARATION : '#KI' [F2] ' version' REST ;
// A line that readers pass over: `# ---- Kifu for Windows ----`
REMARK : '#' REST -> skip ;
// A line of comment: `*角換わりになった。`
COMMENT : '*' REST ;
// A name for the position here: `&封じ手の局面`
BOOKMARK : '&' (~[#\r\n] REST)? ;
// The start of an alternative to a ply: `変化：3手`
VARIATION : '変化' COLON BLANK* DIGIT+ BLANK* '手' '目'? BLANK* ;
// How the game ended: `まで4手で後手の勝ち`
SUMMARY : 'まで' '、'? BLANK* DIGIT+ '手' REST ;
// The title of the columns: `手数----指手---------消費時間--`
COLUMNS : '手数' DASH (DASH | [指手消費時間])* ;
// The plies played before the diagram: `手数＝24 △３三角 まで`
PLAYED : '手数' [=＝] BLANK* DIGIT+ (REST 'まで')? ;
// A hand: `後手の持駒：飛二　角　歩十七`
HAND : HAND_LABEL (BLANK | [、,] | [歩香桂銀金角飛] (('十' NUMERAL? | NUMERAL) | DIGIT DIGIT?)? | 'なし' | '残り全部')* ;
// A hand with something else in it: `後手の持駒：玉`
BAD_HAND : HAND_LABEL REST ;
// The side to move: `後手番`
TURN : (PLAYER '番' | '手番' COLON BLANK* PLAYER) BLANK* ;
// The numbers of the files: `９ ８ ７ ６ ５ ４ ３ ２ １`
RULER : [１-９] (BLANK+ [１-９])+ | [1-9] BLANK+ [1-9] (BLANK+ [1-9])+ ;
// A border, or an order to turn the board that changes only the view: `+---------------------------+`
LAYOUT : '+' DASH+ '+' | '盤面' ('反転' | '回転') ;
// A rank of the board: `| ・ ・ ・ ・v玉 ・ ・ ・ ・|一`
ROW : ('|' CELL+ BLANK* '|' | MARKED_CELL CELL CELL CELL CELL CELL CELL CELL CELL) BLANK* NUMERAL? BLANK* ;
// A rank with something else in it: `| ・ ・ 象|一`
BAD_ROW : '|' REST ;
// A key and its value: `棋戦：竜王戦`
HEADER : KEY_START KEY_PART* COLON REST | LONG_KEY_START ~[\r\n：]* '：' REST ;
// The end of a line: `\n`
EOL : NEWLINE ;
// Spaces, and the marks of quoted mail: `　`
SPACE : (BLANK | '>')+ -> skip ;
// A word in which nothing is left of a move: `待った`
PLAIN_WORD : ~[\u0000-@|\u00A0\u3000\uFEFF（：０-９一二三四五六七八九歩香桂銀金角飛玉王馬龍竜同成と▲△▼▽☗☖⛊⛉・] NO_MOVE_PART* ;
// Any other word: `第1局`
WORD : WORD_START KEY_PART* | . ;

// A rank, or a count: `七`
fragment NUMERAL : [一二三四五六七八九] ;
// A player: `先手`
fragment PLAYER : [先後下上] '手' ;
// The start of a hand: `先手の持駒：`
fragment HAND_LABEL : PLAYER 'の'? '持' 'ち'? '駒' COLON ;
// A piece in one character: `龍`
fragment KANJI : [歩香桂銀金角飛玉王と杏圭全馬龍竜] ;
// A square of the board: `v玉`
fragment MARKED_CELL : [vV^+]? KANJI | [・･] ;
// The same, with the space before it: ` 歩`
fragment CELL : BLANK* MARKED_CELL ;
// The mark of a side: `▲`
fragment SIDE_MARK : [▲△▼▽☗☖⛊⛉] ;
// The square that a piece goes to: `７六`
fragment TARGET : FILE (NUMERAL | FILE) ('同' BLANK*)? | '同' BLANK* ;
// A piece in a move: `成銀`
fragment PIECE : KANJI | '成' [香桂銀] ;
// The square that a piece comes from: `(77)`
fragment ORIGIN : [(（] DIGIT DIGIT [)）] ;
// What ends a game: `投了`
fragment ENDING_WORD
    : (PLAYER BLANK? 'の'?)? ('投了' | '切れ負け' | '時間切れ' | '反則' ('勝ち' | '負け') | '入玉勝ち' | '不戦' [勝敗])
    | '中断' | '千日手' | '持将棋' | '詰' 'み'? | '不詰' | '封じ手' | 'Time-up'
    ;
// The first character of a key: `棋`
fragment KEY_START : '&#' | [0-9]* ~[\u0000-\u0020\u00A0\u3000\uFEFF0-9(（:：>+|*&#▲△▼▽☗☖⛊⛉] ;
// The first character of a key with spaces or brackets in it. No move begins so: `持`
fragment LONG_KEY_START : ~[\u0000-\u0020\u00A0\u3000\uFEFF0-9０-９同(（:：>+|*&#▲△▼▽☗☖⛊⛉] ;
// The first character of a word: `第`
fragment WORD_START : ~[\u0000-\u0020\u00A0\u3000\uFEFF0-9(（:：>+▲△▼▽☗☖⛊⛉] ;
// A character that neither a move nor a clock has: `た`
fragment NO_MOVE_PART : ~[\u0000-,.-@\u00A0\u3000（：０-９一二三四五六七八九歩香桂銀金角飛玉王馬龍竜同▲△▼▽☗☖⛊⛉] ;
// A later character of a key or a word: `戦`
fragment KEY_PART : ~[\u0000-\u0020\u00A0\u3000(（:：+▲△▼▽☗☖⛊⛉] ;
