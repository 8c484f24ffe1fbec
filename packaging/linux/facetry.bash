# Completion for facetry. Options and mode names come from its own help, so they cannot go stale.
_facetry() {
    local word=${COMP_WORDS[COMP_CWORD]} command=() choices=
    case ${COMP_WORDS[1]} in render | info | convert) command=("${COMP_WORDS[1]}") ;; esac
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --mode) choices=$("$1" info shape:quad --mode '?' 2>&1 | sed 's/.*: //; s/[,.]//g') ;;
    --facet) choices='triangles polygons' ;;
    --paint) choices='harden soften erase blur flatten radial directional weighted envelope transfer tint gradient occlusion vary' ;;
    --colors) choices='vertex texture' ;;
    --back-faces) choices='keep copy aimed' ;;
    --symmetry) choices='auto x y z none' ;;
    --rebake) choices='auto never 1024 2048 4096' ;;
    --weights-from) choices='red uv1 uv2 angle' ;;
    --weights) choices='uv red none' ;;
    --normals) choices='baked original' ;;
    --up) choices='y z' ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("$1" "${command[@]}" --help | grep -oE -- '--[a-z-]+' | sort -u)
        elif [ "$COMP_CWORD" -eq 1 ] && [ -n "$word" ]; then
            mapfile -t COMPREPLY < <(compgen -W 'render info convert' -- "$word"; compgen -f -- "$word")
            return
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -o filenames -F _facetry facetry
