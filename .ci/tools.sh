# Installs what the checks need on Debian, unless it is there already. Source
# this file and call the functions. All but Debian's own packages goes into a
# cache folder outside the checkout, and onto PATH.

cache=${NOTIONAL_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/notional}
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# retry COMMAND...: a registry can fail for a moment.
retry() {
	"$@" || { sleep 10 && "$@"; } || { sleep 30 && "$@"; }
}

# cached FOLDER FUNCTION: fills a folder of the cache, by calling the function
# in it. What an interrupted run left there is thrown away.
cached() {
	local folder=$cache/$1
	[[ -e $folder/.complete ]] && return
	echo "Installing $1 into $cache"
	rm -rf "$folder"
	mkdir -p "$folder"
	(
		cd "$folder"
		"$2"
	)
	touch "$folder/.complete"
}

# need_command COMMAND PACKAGE...
need_command() {
	command -v "$1" >/dev/null && return
	shift
	local as_root=()
	((EUID == 0)) || as_root=(sudo)
	# One unreachable source fails the update, though the packages may be in another.
	"${as_root[@]}" apt-get update -qq || true
	retry "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
}

# The tests of completion pass over a shell that is missing.
need_shells() {
	need_command zsh zsh
	need_command fish fish
	[[ -e /usr/share/bash-completion/bash_completion ]] || need_command bash-completion bash-completion
}

# need_node_modules FOLDER: installs again only if the lock file has changed.
need_node_modules() {
	cmp -s "$1/package-lock.json" "$1/node_modules/.installed-lock.json" && return
	(cd "$1" && retry npm ci --ignore-scripts --no-audit --no-fund --prefer-offline)
	cp "$1/package-lock.json" "$1/node_modules/.installed-lock.json"
}

# build_notional: builds the binary that NOTIONAL then names, until the script ends.
build_notional() {
	NOTIONAL=$(mktemp -d)/notional
	export NOTIONAL
	trap 'rm -r "${NOTIONAL%/*}"' EXIT
	go build -C "$root" -o "$NOTIONAL" ./cmd/notional
}

golangci_lint_version=v2.15.0

fetch_golangci_lint() {
	GOBIN=$PWD retry go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$golangci_lint_version"
}

need_golangci_lint() {
	cached "golangci-lint-$golangci_lint_version" fetch_golangci_lint
	PATH=$cache/golangci-lint-$golangci_lint_version:$PATH
}

code_server_version=4.139.1

# code-server is VS Code for a browser. It needs a Node of its own.
fetch_code_server() {
	echo '{"private": true}' >package.json
	local install=(npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error)
	retry "${install[@]}" "code-server@$code_server_version" "node@npm:node-linux-$(node -p process.arch)@24.24.0"
	PATH=$PWD/node_modules/node/bin:$PATH
	cd node_modules/code-server/lib/vscode
	retry "${install[@]}"
	cd extensions
	retry "${install[@]}"
}

need_vscode() {
	need_command chromium chromium fonts-dejavu-core
	cached "code-server-$code_server_version" fetch_code_server
	export CODE_SERVER=$cache/code-server-$code_server_version
}

# The release of Debian that Neovim comes from: trixie has 0.10, the oldest that the plugin supports.
neovim_suite=${NEOVIM_SUITE:-trixie}

# Unpacks Neovim with its libraries, and leaves the system's packages and sources alone.
fetch_neovim() {
	local mirror libraries
	local sources=/etc/apt/sources.list.d/debian.sources
	[[ -e $sources ]] || sources=/etc/apt/sources.list
	mirror=$(awk '$1 == "URIs:" || $1 == "deb" {print $2; exit}' "$sources")
	mkdir -p apt/lists/partial apt/cache/archives/partial apt/parts
	touch apt/status
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $neovim_suite main" >apt/sources.list
	local apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/apt/sources.list" -o "Dir::Etc::SourceParts=$PWD/apt/parts"
		-o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::State::status=$PWD/apt/status" -o "Dir::Cache=$PWD/apt/cache"
		-o "APT::Sandbox::User=$(id -un)")
	retry "${apt[@]}" update --error-on=any
	retry "${apt[@]}" install -y --download-only --no-install-recommends neovim
	for package in apt/cache/archives/*.deb; do dpkg-deb -x "$package" .; done
	rm -r apt
	libraries=$PWD/usr/lib/$(uname -m)-linux-gnu
	patchelf --set-interpreter "$(echo "$libraries"/ld-linux-*)" --force-rpath --set-rpath "$libraries" usr/bin/nvim
}

need_neovim() {
	need_command patchelf patchelf
	cached "neovim-$neovim_suite" fetch_neovim
	export NEOVIM=$cache/neovim-$neovim_suite/usr/bin/nvim VIMRUNTIME=$cache/neovim-$neovim_suite/usr/share/nvim/runtime
}
