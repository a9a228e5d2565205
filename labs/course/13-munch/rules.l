%%
a       return A;
abb     return ABB;
a*b+    return AB;
\n      ;
.       return ERROR;
