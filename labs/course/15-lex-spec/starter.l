/* Pascal's tokens. Definitions go before the %% line, and rules after it. */
digit       [0-9]

%%

[ \t\n]+    ;
