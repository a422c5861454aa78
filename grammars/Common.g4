/** Characters that every notation shares. People type full-width and typographic forms too. */
lexer grammar Common;

// Any space, a stray byte-order mark or control character included: ` `
fragment BLANK : [\u0000-\t\u000B\f\u000E-\u0020\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;
// Any character but a space or a line break: `x`
fragment INK : ~[\u0000-\u0020\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;
// A line break of any system: `\r\n`
fragment NEWLINE : '\r' '\n'? | '\n' ;
// Whatever is left of the line: ` and so on`
fragment REST : ~[\r\n]* ;
// A digit: `7`
fragment DIGIT : [0-9０-９] ;
// A file of the board, or a rank as a digit: `7`
fragment FILE : [1-9１-９] ;
// A hyphen, or a dash that a word processor made of it: `–`
fragment DASH : [\-\u2010-\u2015\u2212－] ;
// A full stop: `.`
fragment DOT : [.．] ;
// A colon: `:`
fragment COLON : [:：] ;
// A plus: `+`
fragment PLUS : [+＋] ;
// A time on a clock: `01:05:00`
fragment DURATION : DIGIT+ COLON DIGIT+ (COLON DIGIT+)? (DOT DIGIT+)? ;
