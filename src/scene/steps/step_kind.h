#pragma once

#include "base/progress.h"
#include "scene/model/json_fields.h"
#include "scene/model/scene.h"

#include <QMap>

namespace facetry {

/// An option of the commands that asks for a step, or tunes it.
struct StepFlag {
    const char* name;
    const char* valueName; ///< Empty for a switch.
    const char* untranslatedHelp;
};

/// The values of the flags that were given, by name.
using FlagValues = QMap<QString, QStringList>;

/// An entry of the Mesh menu that takes a step at once.
struct StepCommand {
    const char* action; ///< Its object name.
    const char* untranslatedTitle;
    const char* untranslatedTip;
    const char* settings; ///< As JSON.
};

/// When the commands take a step. Within a phase, they go by the order of the table.
enum class StepPhase {
    AsRead, ///< Before the look is applied, and before anything can move a stored channel.
    Shaping,
    Finished
};

/// All that the commands, the menu, documents and reloading know of a step.
struct StepKind {
    const char* name; ///< In documents.
    const char* untranslatedTitle;
    /// Changes the meshes, and returns warnings. Throws a UsageError for bad settings.
    QStringList (*run)(Project& project, std::span<const Index> meshes, JsonReader& settings, Progress& progress);
    std::span<const StepFlag> flags;
    /// The settings that the flags ask for, if they ask for the step. Throws a UsageError for a mistake.
    std::optional<QJsonObject> (*fromFlags)(const FlagValues& flags);
    /// The flags that do the same to another model. It adds a sentence to `leftOut` for what they cannot.
    QStringList (*toFlags)(const QJsonObject& settings, QStringList& leftOut);
    /// Throws a UsageError if the flags do not fit the model. A reload does not ask, since the model may have changed.
    void (*check)(const Project& project, const QJsonObject& settings) = nullptr;
    std::span<const StepCommand> commands;
    StepPhase (*phase)(const QJsonObject& settings) = [](const QJsonObject& /*settings*/) {
        return StepPhase::Shaping;
    };

    QString title() const { return Text::tr(untranslatedTitle); }
};

std::span<const StepKind* const> allStepKinds();
/// Throws an Error for any other name.
const StepKind& stepKindNamed(const QString& name);

/// The last value of a flag that was given. Throws a UsageError unless it is one of `words`.
QString chosenWord(const FlagValues& flags, const QString& flag, const QStringList& words);

} // namespace facetry
