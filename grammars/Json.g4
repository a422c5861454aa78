/** JSON, for JKF, position data and our own records. A grammar gives each value a place for diagnostics. */
grammar Json;

import Common;

// A whole file: `{ "header": {}, "moves": [{}] }`
file : entry* EOF ;

// One record, or the punctuation of a list of them. A long list is thus read one record at a time: `{ "moves": [] }`
entry : object | punctuation ;

// What stands around and between the records of a list: `[`
punctuation : ARCHIVE | '[' | ',' | ']' | '}' ;

// An object: `{ "x": 7, "y": 6 }`
object : '{' (member (',' member)*)? '}' ;

// A name and its value: `"x": 7`
member : FIELD | NAME (object | list) ;

// A list: `[1, 2]`
list : '[' (value (',' value)*)? ']' ;

// Any value: `7`
value : object | list | SCALAR ;

// The opening of our own list of games: `{ "version": 1, "games": [`
ARCHIVE : '{' GAP '"version"' GAP ':' GAP [0-9]+ GAP ',' GAP '"games"' GAP ':' GAP '[' ;
// A name with a plain value: `"x": 7`
FIELD : STRING GAP ':' GAP SCALAR ;
// A name before an object or a list: `"to":`
NAME : STRING GAP ':' ;
// A plain value: `7`
SCALAR : STRING | NUMBER | 'true' | 'false' | 'null' ;
// A text: `"先手"`
fragment STRING : '"' (~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX))* '"' ;
// A number: `-1.5e3`
fragment NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)? ;
// Spaces and line breaks: ` `
SPACE : (BLANK | [\r\n])+ -> skip ;
// Any other character: `'`
OTHER : . ;

// Spaces inside a token: ` `
fragment GAP : [ \t\r\n]* ;
// A hexadecimal digit: `f`
fragment HEX : [0-9a-fA-F] ;
