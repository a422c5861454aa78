/** As much of XML as a file of positions needs: elements, attributes and plain text. */
grammar Xml;

import Common;

// A whole file: `<Positions version="1"></Positions>`
file : entry* EOF ;

// One position, or a tag of the list around them: `<Position><number>4</number></Position>`
entry : element | LIST ;

// An element with its content: `<col>4</col>`
element : open=OPEN (element | TEXT)* close=CLOSE | open=EMPTY ;

// Either tag of the list: `<Positions version="1">`
LIST : '<Positions' ATTRIBUTES '/'? '>' | '</Positions' GAP* '>' ;
// An opening tag: `<Position sideOnMove="white">`
OPEN : '<' NAME ATTRIBUTES '>' ;
// A closing tag: `</Position>`
CLOSE : '</' NAME GAP* '>' ;
// An element with no content: `<Hand/>`
EMPTY : '<' NAME ATTRIBUTES '/>' ;
// A declaration or a comment: `<?xml version="1.0"?>`
REMARK : ('<?' ~[<>]* '>' | '<!--' (~'-' | '-' ~'-')* ('-->')?) -> skip ;
// Spaces and line breaks: ` `
SPACE : GAP+ -> skip ;
// A word between tags: `true`
TEXT : ~[\u0000-\u0020\uFEFF<]+ ;
// Any other character: `<`
OTHER : . ;

// The name of an element or attribute: `col`
fragment NAME : [A-Za-z_] [A-Za-z0-9_:.\-]* ;
// The attributes of a tag: ` version="1"`
fragment ATTRIBUTES : (GAP+ NAME GAP* '=' GAP* ('"' ~["<]* '"' | '\'' ~['<]* '\''))* GAP* ;
// A space or a line break: ` `
fragment GAP : BLANK | [\r\n] ;
