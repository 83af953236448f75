/*
 * The read syntax of Emacs Lisp.
 *
 * Every decision takes one token, and no rule looks at the token after its own end. That lets the
 * reader stop exactly where a form stops. The actions hand the parts to a FormBuilder, so no parse
 * tree is kept.
 *
 * The lexer rules run from a table that TokenTableCompiler makes of them at build time. So they
 * can have no commands or predicates, and U+00A0 is the one character beyond ASCII they may name.
 */
grammar Elisp;

@parser::members {
FormBuilder build;
}

form returns [Object value]
    : open=(OPEN_PAREN | OPEN_RECORD) {build.open($open);}
      (element=form {build.add($element.value, $element.start);})*
      (DOT tail=form {build.endWith($tail.value);})?
      CLOSE_PAREN {$value = build.close();}
    | open=(OPEN_BRACKET | OPEN_BYTE_CODE | OPEN_CHAR_TABLE | OPEN_SUB_CHAR_TABLE) {build.open($open);}
      (element=form {build.add($element.value, $element.start);})*
      CLOSE_BRACKET {$value = build.close();}
    | open=OPEN_PROPERTIZED {build.open($open);}
      (element=form {build.add($element.value, $element.start);})*
      CLOSE_PAREN {$value = build.close();}
    | open=(QUOTE | FUNCTION | BACKQUOTE | COMMA | COMMA_AT) {build.openShorthand($open);}
      element=form {build.add($element.value, $element.start); $value = build.close();}
    | open=LABEL {build.openLabel($open);}
      element=form {$value = build.closeLabel($element.value);}
    | open=BOOL_VECTOR {build.open($open);}
      atom=STRING {build.add(build.atom($atom), $atom); $value = build.close();}
    | atom=(SYMBOL | INTEGER | FLOAT | RADIX_INTEGER | STRING | CHARACTER
           | UNINTERNED | UNABBREVIATED | EMPTY_SYMBOL | REFERENCE | FILE_NAME)
      {$value = build.atom($atom);}
    ;

OPEN_PAREN          : '(' ;
CLOSE_PAREN         : ')' ;
OPEN_BRACKET        : '[' ;
CLOSE_BRACKET       : ']' ;
OPEN_RECORD         : '#s(' ;
OPEN_PROPERTIZED    : '#(' ;
OPEN_BYTE_CODE      : '#[' ;
OPEN_CHAR_TABLE     : '#^[' ;
OPEN_SUB_CHAR_TABLE : '#^^[' ;
DOT                 : '.' ;

QUOTE     : '\'' ;
FUNCTION  : '#\'' ;
BACKQUOTE : '`' ;
COMMA_AT  : ',@' ;
COMMA     : ',' ;

LABEL       : '#' DIGIT+ '=' ;
REFERENCE   : '#' DIGIT+ '#' ;
BOOL_VECTOR : '#&' DIGIT* ;
FILE_NAME   : '#$' ;

INTEGER       : [+-]? DIGIT+ '.'? ;
FLOAT         : [+-]? (DIGIT* '.' DIGIT+ EXPONENT? | DIGIT+ '.'? EXPONENT) ;
RADIX_INTEGER : '#' ([xXoObB] | DIGIT+ [rR]) [+-]? [0-9a-zA-Z]* ;

STRING          : '"' STRING_PART* '"' ;
UNCLOSED_STRING : '"' STRING_PART* '\\'? ;
CHARACTER       : '?' MODIFIER* (~'\\' | ESCAPE)? ;

// A backslash can end a symbol only where the text ends, which is reported as incomplete input.
SYMBOL        : (~[\u0000-\u0020\u00a0"';()[\]#`,\\?] | '\\' .) SYMBOL_PART* '\\'? | '\\' ;
UNINTERNED    : '#:' SYMBOL_PART* '\\'? ;
UNABBREVIATED : '#_' SYMBOL_PART* '\\'? ;
EMPTY_SYMBOL  : '##' ;

// Tokens keeps these two from the parser. After #@, compiled files hide text up to a unit separator.
COMMENT    : (';' | '#!') ~'\n'* | '#@' ~'\u001f'* ;
WHITESPACE : [\u0000-\u0020\u00a0]+ ;

UNREADABLE : '#' '^'? ;

fragment DIGIT       : [0-9] ;
fragment EXPONENT    : [eE] ([+-]? DIGIT+ | '+INF' | '+NaN') ;
fragment STRING_PART : ~["\\] | '\\' . ;
fragment SYMBOL_PART : ~[\u0000-\u0020\u00a0"';()[\]#`,\\] | '\\' . ;
fragment MODIFIER    : '\\' ([CMSHAs] '-' | '^') ;
fragment ESCAPE      : '\\' ([xuU] [0-9a-fA-F]+ | [0-7]+ | 'N{' ~'}'* '}'? | .)? ;
