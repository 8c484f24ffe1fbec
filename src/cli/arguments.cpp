#include "cli/arguments.h"

#include "cli/many_files.h"
#include "scene/steps/steps.h"
#include "ui/gallery.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cstdio>

namespace facetry {
namespace {

QList<QCommandLineOption> sharedOptions() {
    QStringList modes;
    for (const ModeInfo& info : allModes()) {
        modes << info.name;
    }
    QStringList looks;
    for (const GalleryLook& look : Gallery) {
        looks << look.name;
    }
    return {
        {"look",
         Text::tr("A look file, or one of: %1. It goes over the input's own look, and the flags go over both.")
             .arg(looks.join(", ")),
         "FILE"},
        {"mode", Text::tr("The shading mode: %1.").arg(modes.join(", ")), "NAME"},
        {"blend", Text::tr("From 0 (soft) to 1 (faceted), for the blended mode."), "B"},
        {"set", Text::tr("Any key of the look, such as material.gloss=64. May be repeated."), "KEY=VALUE"},
        {"paint",
         Text::tr("One of: %1. Then any of ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A. May be repeated.")
             .arg(paintSpecForms().join(' ')),
         "TOOL"},
        {"paint-from", Text::tr("Carry the paint of a document onto the input."), "FILE"},
        {"member", Text::tr("Which model of a zip archive to open, by its path in there or its number from 0."),
         "NAME"},
        {"scene", Text::tr("Which of a glTF file's scenes to show, by its name or its number from 0."), "NAME"},
        {"up", Text::tr("Which axis of the model is up: y or z. glTF, FBX and Collada are written upright."), "AXIS"},
        {{"h", "help"}, Text::tr("Show this help.")},
        {{"v", "version"}, Text::tr("Show the version.")},
    };
}

QList<QCommandLineOption> stepOptions() {
    QList<QCommandLineOption> options;
    for (const StepKind* kind : allStepKinds()) {
        for (const StepFlag& flag : kind->flags) {
            options.emplace_back(QString(flag.name), Text::tr(flag.untranslatedHelp), flag.valueName);
        }
    }
    return options;
}

void printLine(std::FILE* stream, QString text) {
    static const QRegularExpression control(R"([\x00-\x09\x0b-\x1f\x7f-\x9f])");
    const QByteArray line = text.replace(control, "?").toUtf8() + '\n';
    if ((std::fputs(line.constData(), stream) < 0 || std::fflush(stream) != 0) && stream == stdout) {
        throw Error(Text::tr("Cannot write to standard output."));
    }
}

} // namespace

Arguments::Arguments(const QStringList& words, const QString& command, const QString& description,
                     const QList<QCommandLineOption>& own) {
    m_parser.setApplicationDescription(description);
    m_parser.addOptions(own + stepOptions() + sharedOptions() +
                        (command.isEmpty() ? QList<QCommandLineOption>() : batchOptions()));
    m_parser.addPositionalArgument(
        "INPUT",
        Text::tr(
            "A model, a .facetry document, or shape:quad, shape:cube, shape:sphere,density=8, shape:terrain,size=36,seed=1, shape:island, shape:tree, shape:crate or shape:head."),
        command.isEmpty() ? "[INPUT...]" : "INPUT...");
    if (!m_parser.parse(words)) {
        throw UsageError(m_parser.errorText());
    }
    if (has("help") || has("version")) {
        // Qt's first line names the program by its path and leaves the command out.
        const QString usage =
            QString("Usage: facetry %1 [OPTIONS]\n").arg(command.isEmpty() ? "[INPUT...]" : command + " INPUT...");
        printResult(has("help") ? usage + m_parser.helpText().section('\n', 1).trimmed() : "facetry " FACETRY_VERSION);
        throw Exit(Done);
    }
    if (!command.isEmpty() && (inputs().isEmpty() || inputs().contains(QString()))) {
        throw UsageError(Text::tr("Give a model, a document or a shape as input."));
    }
}

LoadRequest Arguments::request() const {
    LoadRequest request{m_parser.positionalArguments().value(0), value("look"), {}};
    for (const GalleryLook& look : Gallery) {
        if (request.lookFile == look.name && !QFileInfo(request.lookFile).isFile()) {
            request.lookFile = look.file();
        }
    }
    for (const char* key : {"mode", "blend", "up"}) {
        if (has(key)) {
            request.settings.emplace_back(key, value(key));
        }
    }
    for (const QString& setting : m_parser.values("set")) {
        if (!setting.contains('=')) {
            throw UsageError(Text::tr("--set needs KEY=VALUE, not \"%1\".").arg(setting));
        }
        request.settings.emplace_back(setting.section('=', 0, 0), setting.section('=', 1));
    }
    request.stage = value("scene");
    request.member = value("member");
    FlagValues flags;
    for (const QString& name : m_parser.optionNames()) {
        flags[name] = m_parser.values(name);
    }
    request.steps = stepsFromFlags(flags);
    request.paintFrom = value("paint-from");
    std::ranges::transform(m_parser.values("paint"), std::back_inserter(request.paint), parsePaintSpec);
    return request;
}

QStringList Arguments::optionsExcept(const QStringList& names) const {
    QStringList given = m_parser.optionNames();
    given.removeDuplicates();
    given.removeIf([&](const QString& name) { return names.contains(name); });
    QStringList words;
    for (const QString& name : given) {
        const QStringList values = m_parser.values(name);
        if (values.isEmpty()) {
            words << "--" + name;
        }
        for (const QString& one : values) {
            words << "--" + name + '=' + one;
        }
    }
    return words;
}

QString Arguments::output() const {
    QString path = value("output");
    if (path.isEmpty()) {
        throw UsageError(Text::tr("Name the file to write with -o."));
    }
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(m_parser.positionalArguments().value(0))) {
        throw UsageError(Text::tr("%1 is the input. Give the output another name.").arg(path));
    }
    return path;
}

qsizetype Arguments::placeOf(const QString& option, const QStringList& words) const {
    const qsizetype place = words.indexOf(value(option));
    if (place < 0) {
        throw UsageError(
            Text::tr("\"%1\" must be %2.").arg("--" + option, Text::tr("one of: %1").arg(words.join(", "))));
    }
    return place;
}

QCommandLineOption backFacesOption() {
    return {
        "back-faces",
        Text::tr("copy lights the back of each face as its front, by a copy that is wound the other way. aimed does "
                 "so only in materials with aimed normals. The default is keep."),
        "WHICH"};
}

void printResult(const QString& text) {
    printLine(stdout, text);
}

void printMessage(const QString& text) {
    printLine(stderr, "facetry: " + text);
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        printMessage(Text::tr("warning: %1").arg(warning));
    }
}

} // namespace facetry
