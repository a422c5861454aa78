/** JSON (RFC 8259), for JKF, position data and our own records. A grammar gives each value a place for diagnostics. */
grammar Json;

import Common;

// A whole file: `{ "header": {}, "moves": [{}] }`
file : entry* EOF ;

// A record, or a piece of the list that holds the records. A long list is thus read one record at a time: `{ "moves": [] }`
entry : comma=COMMA? (record | stranger) | listStart | listEnd ;

// An object. If it has a list of games, it stops where that list begins: `{ "version": 1, "games": [`
record : SMALL_OBJECT | OPEN_OBJECT (CLOSE_OBJECT | GAMES | member (COMMA member)* (CLOSE_OBJECT | COMMA GAMES)) ;

// A value in the place of a record: `null`
stranger : SCALAR ;

// The start of a list of records: `[`
listStart : OPEN_LIST ;

// The end of a list of records, and of any object around it: `], "version": 1 }`
listEnd : CLOSE_LIST ((COMMA member)* CLOSE_OBJECT)? ;

// An object inside a record: `{ "x": 7, "y": 6 }`
object : OPEN_OBJECT (innerMember (COMMA innerMember)*)? CLOSE_OBJECT ;

// A name and its value: `"x": 7`
member : NAME value ;

// The same inside a record, where "games" is a name like any other: `"games": []`
innerMember : NAME value | GAMES (value (COMMA value)*)? CLOSE_LIST ;

// A list: `[1, 2]`
list : OPEN_LIST (value (COMMA value)*)? CLOSE_LIST ;

// Any value: `7`
value : object | list | SMALL_OBJECT | SCALAR ;

// The start of a list of games: `"games": [`
GAMES : '"games"' GAP ':' GAP '[' ;
// An object of plain values and of objects of those. As one token, a move costs a tenth of its forty: `{ "to": { "x": 7 } }`
SMALL_OBJECT : '{' GAP (OUTER_PAIR GAP (',' GAP OUTER_PAIR GAP)*)? '}' ;
// A name before its value: `"to":`
NAME : KEY GAP ':' ;
// A plain value: `7`
SCALAR : PLAIN_VALUE ;

// As much as is sound of a text that is not: `"先手`
BROKEN_STRING : '"' CHARACTER* ;

// The punctuation: `{`
OPEN_OBJECT : '{' ;
CLOSE_OBJECT : '}' ;
OPEN_LIST : '[' ;
CLOSE_LIST : ']' ;
COMMA : ',' ;

// Spaces and line breaks: ` `
SPACE : (BLANK | [\r\n])+ -> skip ;
// Any other character: `'`
OTHER : . ;

// Detection: the start of a text that is a record or a list of them: `{"header":`
fragment JSON_CLUE : ('[' GAP)? '{' GAP NAME ;
// A member of a small object: `"to": { "x": 7 }`
fragment OUTER_PAIR : KEY GAP ':' GAP (PLAIN_VALUE | FLAT_OBJECT) ;
// An object of plain values: `{ "x": 7 }`
fragment FLAT_OBJECT : '{' GAP (PAIR GAP (',' GAP PAIR GAP)*)? '}' ;
// A name with a plain value: `"x": 7`
fragment PAIR : KEY GAP ':' GAP PLAIN_VALUE ;
// The name of a member: `"x"`
fragment KEY : STRING ;
// A value that holds no others: `true`
fragment PLAIN_VALUE : STRING | NUMBER | 'true' | 'false' | 'null' ;
// A text: `"先手"`
fragment STRING : '"' CHARACTER* '"' ;
// One character of it: `\n`
fragment CHARACTER : ~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX) ;
// A number: `-1.5e3`
fragment NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)? ;
// Spaces inside a token: ` `
fragment GAP : [ \t\r\n]* ;
// A hexadecimal digit: `f`
fragment HEX : [0-9a-fA-F] ;
