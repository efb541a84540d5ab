# shellcheck shell=bash
# What .ci/run needs from the machine: Debian packages, a PostgreSQL server and the nginx program.

cluster=""

apt_update() {
    # apt-get waits for the install lock, but not for the lock on its lists.
    local attempt
    for attempt in 1 2 3 4 5; do
        apt-get update -qq && break
        sleep $((attempt * 5))
    done
}

apt_install() {
    (($#)) || return 0
    apt_update
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends -o DPkg::Lock::Timeout=600 "$@"
}

# Puts nginx on PATH. The package is unpacked, not installed: installing it would start a server on port 80.
provide_nginx() {
    local folder=$PWD/.venv/nginx
    export PATH=$PATH:/usr/sbin:$folder/usr/sbin
    if ! command -v nginx >/dev/null; then
        apt_update
        mkdir -p "$folder"
        (cd "$folder" && apt-get download -qq -o APT::Sandbox::User=root nginx && dpkg-deb --extract nginx_*.deb .)
    fi
    nginx -v
}

# Exports GREENDESIGN_TEST_POSTGRES_URL: the local server on port $1 (5432) if it trusts us, else a throwaway cluster.
provide_postgres() {
    local port=${1:-5432} user
    for user in "$(id -un)" postgres ""; do
        [[ -n $user ]] && postgres_trusts "$user" "$port" && break
    done
    if [[ -z $user ]]; then
        user=postgres
        port=$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
        start_postgres "$port"
    fi
    export GREENDESIGN_TEST_POSTGRES_URL="postgresql+psycopg://$user@127.0.0.1:$port/postgres"
    echo "Using $GREENDESIGN_TEST_POSTGRES_URL"
}

# True if user $1 gets in on port $2 with no password, and may create databases.
postgres_trusts() {
    .venv/bin/python - "$1" "$2" 2>/dev/null <<'PYTHON'
import sys

import psycopg

user, port = sys.argv[1:]
with psycopg.connect(
    host="127.0.0.1", port=port, user=user, dbname="postgres", connect_timeout=5, require_auth="none"
) as connection:
    (allowed,) = connection.execute("SELECT rolsuper OR rolcreatedb FROM pg_roles WHERE rolname = user").fetchone()
sys.exit(not allowed)
PYTHON
}

start_postgres() {
    cluster=$(mktemp -d /tmp/greendesign-postgres.XXXXXX)
    ((EUID)) || chown postgres "$cluster"
    in_cluster initdb --pgdata data --username postgres --auth trust --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
    in_cluster pg_ctl start --pgdata data --log log --wait --silent \
        -o "-h 127.0.0.1 -p $1 -k $cluster -c fsync=off" || { cat "$cluster/log" >&2; return 1; }
}

stop_postgres() {
    [[ -n $cluster ]] || return 0
    in_cluster pg_ctl stop --pgdata data --mode immediate --silent || true
    rm -rf "$cluster"
}

# The folder of the newest installed server, or nothing.
postgres_programs() {
    { compgen -G '/usr/lib/postgresql/*/bin/initdb' || true; } | sort -V | tail -n 1 | xargs -r dirname
}

# Runs a server program in the cluster's folder. They refuse to run as root.
in_cluster() (
    program="$(postgres_programs)/$1"
    shift
    cd "$cluster" || exit
    if ((EUID)); then "$program" "$@"; else runuser -u postgres -- "$program" "$@"; fi
)
