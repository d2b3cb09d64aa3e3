#compdef iface-audit
# Completion of iface-audit for bash and zsh. Load it with: eval "$(iface-audit completion)"

# Prints the words for COMMAND and one of "options", "arguments" or an option that takes a value.
# Where it prints none, a file's name fits. It fails for any other word.
_iface_audit_table() {
  case "$1 $2" in
@TABLE@
    *) return 1 ;;
  esac
}

# Prints the words that may stand for CURRENT, given COMMAND and the PREVIOUS word.
_iface_audit_choices() {
  case $2 in
    -*) _iface_audit_table "$1" "$2" && return ;;
  esac
  case $3 in
    -*) _iface_audit_table "$1" options ;;
    *) _iface_audit_table "$1" arguments ;;
  esac
}

_iface_audit_bash() {
  local command='' previous=${COMP_WORDS[COMP_CWORD - 1]} current=${COMP_WORDS[COMP_CWORD]} choice
  [ "$COMP_CWORD" -eq 1 ] || command=${COMP_WORDS[1]}
  # Bash makes three words of --format=json.
  if [ "$current" = = ]; then
    current=
  elif [ "$previous" = = ]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  COMPREPLY=()
  for choice in $(_iface_audit_choices "$command" "$previous" "$current"); do
    case $choice in
      "$current"*) COMPREPLY+=("$choice") ;;
    esac
  done
  case ${COMPREPLY[0]-} in
    *=) compopt -o nospace 2>/dev/null || true ;;
  esac
}

_iface_audit_zsh() {
  local command='' previous=${words[CURRENT - 1]} choices
  [ "$CURRENT" -eq 2 ] || command=${words[2]}
  if compset -P 1 '--*='; then
    previous=${words[CURRENT]%%=*}
  fi
  choices=($(_iface_audit_choices "$command" "$previous" "$PREFIX"))
  if [ "${#choices[@]}" -eq 0 ]; then
    compset -P "*[:=]"
    _files
  elif [ "${choices[1]%=}" = "${choices[1]}" ]; then
    compadd -a choices
  elif compset -P 1 '*='; then
    _files
  else
    compadd -S '' -a choices
  fi
}

if [ -z "${ZSH_VERSION-}" ]; then
  complete -o default -F _iface_audit_bash iface-audit
else
  type compdef >/dev/null || { autoload -U compinit && compinit; }
  compdef _iface_audit_zsh iface-audit
  # Loaded from a folder of fpath, this file is itself the first completion.
  [ "${funcstack[1]-}" != _iface-audit ] || _iface_audit_zsh
fi
