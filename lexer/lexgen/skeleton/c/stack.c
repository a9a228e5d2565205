/* ---- The stack of start conditions ---- */

static int *yy_stack;
static size_t yy_stack_depth, yy_stack_capacity;

YY_MAYBE_UNUSED static void yy_push_state(int condition)
{
    yy_stack = (int *)yy_reserve(yy_stack, &yy_stack_capacity, (yy_stack_depth + 1) * sizeof(int));
    yy_stack[yy_stack_depth++] = yy_condition;
    yy_condition = condition;
}

YY_MAYBE_UNUSED static void yy_pop_state(void)
{
    if (yy_stack_depth == 0)
        yy_fail("start-condition stack underflow: yy_pop_state has no yy_push_state to undo");
    else
        yy_condition = yy_stack[--yy_stack_depth];
}

YY_MAYBE_UNUSED static int yy_top_state(void)
{
    return yy_stack_depth > 0 ? yy_stack[yy_stack_depth - 1] : yy_condition;
}
