#include "ui/language.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <QWidget>

namespace facetry {
namespace {

/// The first language that the user asks for and Facetry has, so that English before German stays English.
QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        for (const Language& language : Languages) {
            if (wanted.section('-', 0, 0) == language.code) {
                return language.code;
            }
        }
    }
    return "en";
}

} // namespace

void applyLanguage(const QString& code) {
    QCoreApplication* const application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    const QString language = code.isEmpty() ? systemLanguage() : code;
    // Numbers follow the language. The system's own way of writing them stays if it speaks that one.
    const bool asSystem = code.isEmpty() || QLocale::system().language() == QLocale(code).language();
    QLocale::setDefault(asSystem ? QLocale::system() : QLocale(code));
    for (QWidget* window : QApplication::topLevelWidgets()) {
        window->setLocale(QLocale());
    }
    // On Windows and macOS, Qt's own catalogues are built in too.
    for (const QString& catalogue : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_",
                                     QString(":/translations/qtbase_"), QString(":/translations/facetry_")}) {
        auto* const translator = new QTranslator(application);
        if (translator->load(catalogue + language + ".qm")) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace facetry
