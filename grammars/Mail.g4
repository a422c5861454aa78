/** The header of a saved mail or of one of its parts, after RFC 2045 and 2046. */
lexer grammar Mail;

// The start of a document that is a mail in base64, in several parts or in HTML: `MIME-Version: 1.0\nContent-Type: multipart/mixed`
fragment MAIL_OPENING options { caseInsensitive = true; }
    : '\uFEFF'? (ENVELOPE NEWLINE)? (FIELD NEWLINE)*
      ('content-type:' SPACING ('multipart/' | 'text/html') | 'content-transfer-encoding:' SPACING 'base64')
    ;
// The line before each mail of a mailbox: `From a@example.org Mon Jan  1 00:00:00 2001`
fragment ENVELOPE : 'From ' ~[ \r\n]+ ' '+ [A-Z] [a-z] [a-z] ','? ' ' ~[\r\n]* ;
// A field, with the lines that go on with it: `Subject: a game`
fragment FIELD : [A-Za-z0-9] [!-9;-~]* ':' ~[\r\n]* (NEWLINE [ \t] ~[\r\n]*)* ;
// The field that says what a part is: `Content-Type: text/plain; charset=UTF-8`
fragment CONTENT_TYPE options { caseInsensitive = true; }
    : 'content-type:' SPACING MEDIA (SPACING ';' SPACING PARAMETER?)* SPACING
    ;
// The field that says how it is encoded: `Content-Transfer-Encoding: base64`
fragment TRANSFER_ENCODING options { caseInsensitive = true; } : 'content-transfer-encoding:' SPACING WORD SPACING ;
// One parameter: `charset=UTF-8`
fragment PARAMETER options { caseInsensitive = true; }
    : 'boundary=' ('"' BOUNDARY '"' | BOUNDARY) | 'charset=' ('"' CHARSET '"' | CHARSET) | WORD '=' ('"' ~["]* '"' | WORD)
    ;
// A kind of content: `text/plain`
fragment MEDIA : WORD ;
// What parts the parts: `=_next`
fragment BOUNDARY : ~[";\r\n]* ~["; \t\r\n] ;
// An encoding of characters: `UTF-8`
fragment CHARSET : WORD ;
// A word of a field: `base64`
fragment WORD : ~["; \t\r\n]+ ;
// Spaces and line breaks: ` `
fragment SPACING : [ \t\r\n]* ;
// The end of a line: `\n`
fragment NEWLINE : '\r'? '\n' ;
