#include "base/json_paths.h"

#include <QJsonArray>

namespace facetry {

QJsonValue valueAt(const QJsonObject& object, QStringView path) {
    const qsizetype slash = path.indexOf('/');
    return slash < 0 ? object.value(path) : valueAt(object.value(path.left(slash)).toObject(), path.mid(slash + 1));
}

void setValueAt(QJsonObject& object, QStringView path, const QJsonValue& value) {
    const qsizetype slash = path.indexOf('/');
    if (slash < 0) {
        object.insert(path, value);
        return;
    }
    const QStringView key = path.left(slash);
    if (value.isUndefined() && valueAt(object, path).isUndefined()) {
        return;
    }
    QJsonObject inner = object.value(key).toObject();
    setValueAt(inner, path.mid(slash + 1), value);
    if (inner.isEmpty() && key == u"extensions") {
        object.remove(key);
    } else {
        object.insert(key, inner);
    }
}

void listExtension(QJsonObject& root, QStringView list, const QString& name) {
    if (QJsonArray names = root.value(list).toArray(); !names.contains(name)) {
        root.insert(list, names << name);
    }
}

void unlistExtensions(QJsonObject& root, const std::function<bool(const QString& name)>& gone) {
    for (const QStringView list : {u"extensionsUsed", u"extensionsRequired"}) {
        for (const auto& name : root.take(list).toArray()) {
            if (!gone(name.toString())) {
                listExtension(root, list, name.toString());
            }
        }
    }
}

void collectExtensions(const QJsonValue& value, QSet<QString>& names) {
    for (const auto& item : value.toArray()) {
        collectExtensions(item, names);
    }
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.key() == "extensions") {
            for (const QString& name : member.value().toObject().keys()) {
                names << name;
            }
        }
        if (member.key() != "extras") {
            collectExtensions(member.value(), names);
        }
    }
}

} // namespace facetry
