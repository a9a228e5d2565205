/* ---- Trailing context, where both the head and the tail vary in length ---- */

/* The length of the longest head that leaves a tail, among the `matched` bytes at yy_cursor. */
static size_t yy_longest_head(yy_state head, yy_state reversed_tail, size_t matched)
{
    const unsigned char *text = (const unsigned char *)yy_buffer + yy_cursor;
    char *ends_head;
    size_t length;

    yy_marks = yy_reserve(yy_marks, &yy_marks_capacity, matched + 1);
    ends_head = (char *)yy_marks;
    for (length = 0; length < matched; length++) {
        ends_head[length] = yy_accept[head] != 0;
        head = yy_next[head][yy_class[text[length]]];
    }
    ends_head[matched] = yy_accept[head] != 0;

    while (length > 0 && !(ends_head[length] && yy_accept[reversed_tail]))
        reversed_tail = yy_next[reversed_tail][yy_class[text[--length]]];
    return length;
}
