#!/usr/bin/env bash
# The one step of action.yml. It keeps to what bash 3.2 has, for macOS.
set -euo pipefail

fail() {
  echo "::error title=mdfix::$1"
  exit 2
}

check_switch() {
  [[ $2 == true || $2 == false ]] || fail "The input $1 must be true or false"
}

# Sets `base` to the commit that the checkout differs from by just the pull request's changes.
find_base() {
  local parents
  git rev-parse --quiet --verify HEAD >/dev/null || fail "only-changes needs the repository; run actions/checkout first"
  # Unlike `HEAD^`, this names the parents in a shallow clone too.
  parents=$(git cat-file commit HEAD | sed -n '/^$/,$!s/^parent //p' | tr '\n' ' ')
  if [[ $parents == *" $MDFIX_PULL_HEAD " ]]; then
    base=${parents%% *}
    git cat-file -e "$base" 2>/dev/null || git fetch --quiet --no-tags --depth=1 origin "$base" ||
      fail "Could not fetch the base of the pull request; give actions/checkout fetch-depth: 2"
  else
    base=$(git merge-base --end-of-options "$MDFIX_PULL_BASE" HEAD) ||
      fail "Could not find where the pull request starts; give actions/checkout fetch-depth: 0"
  fi
}

# Sets `mdfix` to the project's own, whose version it has pinned, or else to the one that comes with this action.
find_mdfix() {
  mdfix=(node_modules/.bin/mdfix)
  [[ -x ${mdfix[0]} ]] && return
  mdfix=(node "$GITHUB_ACTION_PATH/packages/cli/dist/bin/mdfix.cjs")
  [[ -f ${mdfix[1]} ]] || (cd "$GITHUB_ACTION_PATH" && npm run --silent prepare) || fail "Could not build mdfix"
}

check_switch format "$MDFIX_FORMAT"
check_switch lint "$MDFIX_LINT"
check_switch only-changes "$MDFIX_ONLY_CHANGES"

paths=()
while IFS=$' \t\r' read -r path; do
  if [[ $path == - ]]; then paths+=(./-); elif [[ -n $path ]]; then paths+=("$path"); fi
done <<<"$MDFIX_PATHS"
((${#paths[@]} > 0)) || paths=(.)

flags=(--message-format github --no-cache)
if [[ $MDFIX_ONLY_CHANGES == true && -n $MDFIX_PULL_BASE ]]; then
  find_base
  flags+=(--since "$base")
fi
find_mdfix

worst=0
run() {
  local status=0
  "${mdfix[@]}" "$@" "${flags[@]}" -- "${paths[@]}" || status=$?
  if ((status > worst)); then worst=$status; fi
}
if [[ $MDFIX_FORMAT == true ]]; then run format --check; fi
if [[ $MDFIX_LINT == true ]]; then run lint; fi
exit "$worst"
