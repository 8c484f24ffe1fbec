#pragma once

#include "io/import/load.h"

#include <QCommandLineParser>

namespace facetry {

enum ExitStatus { Done = 0, FileFailed = 1, WrongUsage = 2 };

/// Ends the program with nothing more to say, as after --help.
class Exit : public std::exception {
public:
    explicit Exit(ExitStatus status) : m_status(status) {}
    ExitStatus status() const { return m_status; }

private:
    ExitStatus m_status;
};

/// The options that all commands share, and the ones that a command adds. Mistakes throw a UsageError.
class Arguments {
public:
    /// `command` is empty for the window.
    Arguments(const QStringList& words, const QString& command, const QString& description,
              const QList<QCommandLineOption>& own);

    /// For the first input.
    LoadRequest request() const;
    QStringList inputs() const { return m_parser.positionalArguments(); }
    /// The options that were given, to pass on.
    QStringList optionsExcept(const QStringList& names) const;
    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString value(const QString& option) const { return m_parser.value(option); }
    /// The value of -o, which must not be the input.
    QString output() const;

    /// Of a command that has backFacesOption().
    std::optional<BackFaces> backFaces() const { return choice<BackFaces>("back-faces", {"keep", "copy", "aimed"}); }

    /// The enum value at the place of the option's word in `words`.
    template <typename Enum> std::optional<Enum> choice(const QString& option, const QStringList& words) const {
        return has(option) ? std::optional(static_cast<Enum>(placeOf(option, words))) : std::nullopt;
    }

private:
    qsizetype placeOf(const QString& option, const QStringList& words) const;

    QCommandLineParser m_parser;
};

QCommandLineOption backFacesOption();

void printResult(const QString& text);
/// To standard error, with control characters from a model's names made harmless.
void printMessage(const QString& text);
void printWarnings(const QStringList& warnings);

} // namespace facetry
