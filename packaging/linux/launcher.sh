#!/bin/sh
exec "$(dirname "$(readlink -f "$0")")/../../opt/facetry/bin/facetry" "$@"
