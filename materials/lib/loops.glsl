// A compiler may write out every turn of a loop whose count it knows. With a long loop, that can take it many seconds.
uniform int alwaysZero;

// The same number, hidden from the compiler, so that the loop stays a loop.
int rolled(int count) {
  return count + alwaysZero;
}
