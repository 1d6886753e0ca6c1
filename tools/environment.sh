# Sourced by tools/run and tools/test, with $root set to the checkout.
#
# `install EXTRA` makes .venv and installs the checkout there, again only when the set-up files
# have changed or the checkout has moved. Set PYTHON to choose the interpreter.

venv=$root/.venv

fail() {
    echo "$0: $*" >&2
    exit 1
}

find_python() {
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.13 python3.12 python3.11 python; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            python=$candidate
            return
        fi
        [ -z "${PYTHON:-}" ] || break
    done
    found=$("${PYTHON:-python3}" --version 2>/dev/null) || found=none
    fail "SCS needs Python 3.11 or later (found: $found); install one, or name it in PYTHON"
}

make_venv() {
    find_python
    "$python" -m venv "$venv" >/dev/null 2>&1 && return
    # Debian leaves ensurepip out of its Python, but a pip outside can fill the environment.
    "$python" -m venv --without-pip "$venv" &&
        "$python" -m pip --python "$venv/bin/python" install --quiet pip >&2 ||
        fail "cannot make $venv with pip in it; on Debian or Ubuntu, install python3-venv"
}

install() {
    stamp=$venv/installed-$1
    wanted=$(echo "$root" | cat - "$root/setup.cfg" "$root/pyproject.toml" | cksum)
    if [ -x "$venv/bin/python" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$wanted" ]; then
        return
    fi
    echo "Installing SCS in $venv ..." >&2
    "$venv/bin/python" -c 'import pip' 2>/dev/null || make_venv
    target=.
    [ "$1" = plain ] || target=".[$1]"
    (cd "$root" && "$venv/bin/python" -m pip install --quiet --disable-pip-version-check \
        --editable "$target" >&2) || fail "pip could not install SCS; its reason is above"
    echo "$wanted" >"$stamp"
}
