# shellcheck shell=bash
# Cross-builds Reptile's libraries from Debian's source packages into $cache/prefix. Each step leaves a stamp
# when it is done, and an interrupted one goes on where it stopped.

cache=${REPTILE_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/reptile-windows}
prefix=$cache/prefix
notices=$prefix/share/notices
host=x86_64-w64-mingw32
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# apt with lists of its own, so that the system needs no deb-src entry and keeps its settings.
source_apt() {
    "$1" -o "Dir::Etc::SourceList=$cache/apt/sources.list" -o Dir::Etc::SourceParts=/dev/null \
        -o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt" -o "APT::Sandbox::User=$(id -un)" "${@:2}"
}

list_sources() {
    mkdir -p "$cache/apt/lists/partial"
    # shellcheck disable=SC2016 # These are apt's fields.
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' \
        'Origin: Debian' | sort -u >"$cache/apt/sources.list"
    [[ -s $cache/apt/sources.list ]] || fail "apt knows no archive of Debian. Run apt-get update first"
    source_apt apt-get update -qq
}

# Leaves the newest version that the archive gives in $cache/work/NAME, and enters that folder.
unpack() {
    local name=$1 version
    if [[ ! -d $cache/work/$name ]]; then
        list_sources
        for version in $(source_apt apt-cache showsrc --only-source "$name" | awk '/^Version:/ { print $2 }' | sort -ruV); do
            if (cd "$cache/sources" && source_apt apt-get source -qq --download-only --only-source "$name=$version"); then
                rm -rf "$cache/work/$name.partial"
                dpkg-source -q -x "$cache/sources/${name}_${version#*:}.dsc" "$cache/work/$name.partial"
                mv "$cache/work/$name.partial" "$cache/work/$name"
                break
            fi
            echo "The archive does not give $name $version. Trying an older version." >&2
        done
    fi
    cd "$cache/work/$name" || fail "the archive gives no source of $name"
    cp debian/copyright "$notices/$name.txt"
    echo "$name $(dpkg-parsechangelog -S Version)" >"$notices/$name.version"
}

# cross_cmake SOURCE BUILD [OPTION ...]
cross_cmake() {
    cmake -S "$1" -B "$cache/work/$2" -G Ninja -Wno-dev --toolchain "$prefix/mingw.cmake" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release "${@:3}"
    cmake --build "$cache/work/$2" --parallel "$jobs"
    cmake --install "$cache/work/$2"
}

build_qt() {
    unpack qt6-base
    [[ $(<"$notices/qt6-base.version") == "qt6-base $(qmake6 -query QT_VERSION)"* ]] ||
        fail "the source of Qt is of another version than the installed tools"
    # Debian's source lacks wintab.h, which tablet events need.
    cross_cmake . qt6-base-build -DINPUT_opengl=no \
        -DFEATURE_{dbus,sql_sqlite,sql_odbc,sql_psql,pkg_config,vulkan,tabletevent,concurrent,xml,direct2d1_1,tuiotouch}=OFF
}

build_qcustomplot() {
    unpack qcustomplot
    cross_cmake . qcustomplot-build -DUSE_QT_VERSION=6 -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG"
}

build_uchardet() {
    unpack uchardet
    cross_cmake . uchardet-build -DBUILD_BINARY=OFF
}

build_libzip() {
    unpack libzip
    cross_cmake . libzip-build -DENABLE_{COMMONCRYPTO,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO,BZIP2,LZMA}=OFF \
        -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF
}

# Only libpq uses it; Qt has the TLS of Windows. It reads no settings and loads no modules, since their
# folders could be writable to other users.
build_openssl() {
    unpack openssl
    [[ -f configdata.pm ]] || ./Configure mingw64 --cross-compile-prefix=$host- --prefix="$prefix" --libdir=lib \
        --openssldir="C:/Program Files/Common Files/SSL" -O2 \
        no-{shared,tests,autoload-config,module,dso,engine,legacy,cms,ts,cmp,ct,srp,dtls}
    make -j"$jobs" build_libs
    make install_dev
}

build_libpq() {
    unpack postgresql-15
    [[ -f GNUmakefile ]] || ./configure --host=$host --prefix="$prefix" --with-ssl=openssl \
        --without-{readline,zlib,icu} --with-includes="$prefix/include" --with-libraries="$prefix/lib" \
        CC=$host-gcc-posix ZIC=true LIBS="-lws2_32 -lcrypt32"
    make -C src/interfaces/libpq -j"$jobs" SHLIB_LINK_INTERNAL+=" -lpgcommon_shlib -lpgport_shlib" LDFLAGS_SL=-static-libgcc
    install -D -t "$prefix/include" src/interfaces/libpq/libpq-fe.h src/include/{postgres_ext,pg_config,pg_config_ext}.h
    install -D -t "$prefix/lib" src/interfaces/libpq/libpq.a
    install -D -t "$prefix/bin" src/interfaces/libpq/libpq.dll
}

build_postgres_driver() {
    cross_cmake "$cache/work/qt6-base/src/plugins/sqldrivers" sqldrivers-build -DFEATURE_sql_psql=ON \
        -DFEATURE_sql_{sqlite,odbc}=OFF
}

# These are headers only, or come ready for Windows, so Debian's binary packages serve.
take_ready_libraries() {
    mkdir -p "$prefix"/{include,lib/cmake,share/cmake}
    ln -sfn -t "$prefix/include" /usr/include/{boost,eigen3,fast_float,tsl,LBFGS.h,LBFGSpp}
    cp -r /usr/lib/cmake/FastFloat "$prefix/lib/cmake"
    cp -r /usr/share/cmake/tsl-robin-map "$prefix/share/cmake"
    cp -r /usr/share/eigen3 "$prefix/share"
    local package name
    for package in libboost1.74-dev libeigen3-dev libfast-float-dev liblbfgspp-dev robin-map-dev libz-mingw-w64 \
        gcc-mingw-w64-base mingw-w64-common nsis-common qt6-translations-l10n; do
        name=$(dpkg-query -W -f '${source:Package}' "$package")
        cp "/usr/share/doc/$package/copyright" "$notices/$name.txt"
        dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package" >"$notices/$name.version"
    done
}

build_dependencies() {
    mkdir -p "$cache"/{sources,work,done,logs} "$notices"
    cmp -s packaging/windows/mingw.cmake "$prefix/mingw.cmake" || cp packaging/windows/mingw.cmake "$prefix"
    take_ready_libraries
    local part
    for part in qt qcustomplot uchardet libzip openssl libpq postgres_driver; do
        [[ -f $cache/done/$part ]] && continue
        step "Building $part, with its log in $cache/logs/$part.log"
        # In the background only because "||" would switch off errexit inside the function.
        "build_$part" &>"$cache/logs/$part.log" &
        wait $! || { tail -n 30 "$cache/logs/$part.log" >&2; fail "$part did not build"; }
        touch "$cache/done/$part"
    done
}
