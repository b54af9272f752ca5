#!/bin/sh
# Starts Lamplight. jpackage's own launcher would first ask dpkg and rpm where it is, and has only one set of options.
self=$0
if [ -L "$self" ]; then
  self=$(command -p readlink -f "$self")
fi
case $self in
  */*) lib=${self%/*}/../lib ;;
  *) lib=../lib ;;
esac

# In the C locale, Java can name no file that has a letter outside ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

case ${1-} in
  # These are over before the optimising compiler could pay its way.
  check | compile)
    set -- COMMAND_OPTIONS -XX:TieredStopAtLevel=1 --module MAIN "$@"
    ;;
  decompile | play | map | test | explore | plot | export | prose | -*)
    set -- COMMAND_OPTIONS --module MAIN "$@"
    ;;
  *)
    set -- WINDOW_OPTIONS --module MAIN "$@"
    ;;
esac
exec "$lib/runtime/bin/java" "$@"
