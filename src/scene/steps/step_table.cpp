#include "scene/steps/step_kind.h"

namespace facetry {

// Each is defined in the file of its name.
// NOLINTNEXTLINE(readability-redundant-declaration): that file may be in the same unity batch.
extern const StepKind SimplifyStep, TriangulateStep, FacetStep, TakeWeightsStep;

std::span<const StepKind* const> allStepKinds() {
    static constexpr std::array Table{&SimplifyStep, &TriangulateStep, &FacetStep, &TakeWeightsStep};
    return Table;
}

const StepKind& stepKindNamed(const QString& name) {
    for (const StepKind* kind : allStepKinds()) {
        if (name == kind->name) {
            return *kind;
        }
    }
    throw Error(Text::tr("\"%1\" is not a known step.").arg(name));
}

QString chosenWord(const FlagValues& flags, const QString& flag, const QStringList& words) {
    QString word = flags[flag].constLast();
    if (!words.contains(word)) {
        throw UsageError(Text::tr("\"%1\" must be %2.").arg("--" + flag, Text::tr("one of: %1").arg(words.join(", "))));
    }
    return word;
}

} // namespace facetry
