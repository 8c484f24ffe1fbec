#pragma once

#include <QString>

#include <array>

namespace facetry {

constexpr auto LanguageSetting = "view/language";

struct Language {
    const char* code;
    const char* ownName;
};

inline constexpr std::array Languages{Language{"en", "English"}, Language{"de", "Deutsch (maschinell übersetzt)"},
                                      Language{"ja", "日本語 (機械翻訳)"}};

/// Switches every open widget. An empty code follows the system.
void applyLanguage(const QString& code);

} // namespace facetry
