/*
 * The read syntax of Emacs Lisp.
 *
 * Every decision takes one token, and no rule looks at the token after its own end. That lets the
 * reader stop exactly where a form stops. The actions hand the parts to a FormBuilder, so no parse
 * tree is kept.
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

SYMBOL        : (~[\u0000-\u0020\u00a0"';()[\]#`,\\?] | '\\' (. | EOF)) SYMBOL_PART* ;
UNINTERNED    : '#:' SYMBOL_PART* ;
UNABBREVIATED : '#_' SYMBOL_PART* ;
EMPTY_SYMBOL  : '##' ;

COMMENT    : (';' | '#!') ~'\n'* -> channel(HIDDEN) ;
// Compiled files hide documentation this way: the text up to a unit separator is not code.
SKIPPED    : '#@' DIGIT* ~'\u001f'* -> channel(HIDDEN) ;
WHITESPACE : [\u0000-\u0020\u00a0]+ -> skip ;
UNREADABLE : '#' '^'? ;

fragment DIGIT       : [0-9] ;
fragment EXPONENT    : [eE] ([+-]? DIGIT+ | '+INF' | '+NaN') ;
fragment STRING_PART : ~["\\] | '\\' . ;
fragment SYMBOL_PART : ~[\u0000-\u0020\u00a0"';()[\]#`,\\] | '\\' (. | EOF) ;
fragment MODIFIER    : '\\' ([CMSHAs] '-' | '^') ;
fragment ESCAPE      : '\\' ([xuU] [0-9a-fA-F]+ | [0-7]+ | 'N{' ~'}'* '}'? | .)? ;
