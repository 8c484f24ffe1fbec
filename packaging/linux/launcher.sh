#!/bin/sh
exec "$(dirname "$(readlink -f "$0")")/../lib/facetry/bin/facetry" "$@"
