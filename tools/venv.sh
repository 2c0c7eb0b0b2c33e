# Sourced by a tool's run script, which has set $here to its own folder. It goes to the project's
# root, and makes $venv from the tool's pinned requirements, in the tool's $cache.
cd "$here/../.."
cache="$PWD/node_modules/.cache/$(basename "$here")"
venv="$cache/venv"
if ! cmp -s "$here/requirements.txt" "$venv/requirements.txt"; then
  python3 -m venv --clear "$venv"
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
    -r "$here/requirements.txt"
  cp "$here/requirements.txt" "$venv/"
fi
