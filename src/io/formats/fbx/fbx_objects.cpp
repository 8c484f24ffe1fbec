#include "io/formats/fbx/fbx_objects.h"

#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QJsonArray>

namespace facetry {
namespace {

/// Binary files write "Name\0\1Class", and text files "Class::Name".
QString plainFbxName(const QByteArray& full) {
    if (const qsizetype end = full.indexOf(QByteArrayView("\0\1", 2)); end >= 0) {
        return decodeName(viewOf(full.left(end)));
    }
    const qsizetype start = full.indexOf("::");
    return decodeName(viewOf(start >= 0 ? full.mid(start + 2) : full));
}

} // namespace

FbxProperties::FbxProperties(const FbxRecord& owner, const FbxProperties* defaults)
    : m_defaults(defaults), m_version6(owner["Properties60"].exists()) {
    for (const FbxRecord& property : owner[m_version6 ? "Properties60" : "Properties70"].children) {
        m_own.insert(property.text(), &property);
    }
}

const FbxRecord* FbxProperties::find(const QByteArray& name) const {
    const FbxRecord* const own = m_own.value(name);
    if (own != nullptr && own->values.size() > firstValue()) {
        return own;
    }
    return m_defaults != nullptr && m_defaults->m_version6 == m_version6 ? m_defaults->find(name) : nullptr;
}

double FbxProperties::number(const QByteArray& name, double usual) const {
    const FbxRecord* const found = find(name);
    return found != nullptr && std::isfinite(found->number(firstValue())) ? found->number(firstValue()) : usual;
}

glm::dvec3 FbxProperties::vector(const QByteArray& name, const glm::dvec3& usual) const {
    const FbxRecord* const found = find(name);
    return found != nullptr ? glm::dvec3(found->number(firstValue()), found->number(firstValue() + 1),
                                         found->number(firstValue() + 2))
                            : usual;
}

QByteArray FbxProperties::text(const QByteArray& name) const {
    const FbxRecord* const found = find(name);
    return found != nullptr ? found->text(firstValue()) : QByteArray();
}

QJsonObject FbxProperties::userValues() const {
    QJsonObject result;
    for (const FbxRecord* property : m_own) {
        const QString name = decodeName(viewOf(property->text()));
        const QByteArray type = property->text(1).toLower();
        if (!property->text(firstValue() - 1).contains('U') || property->values.size() <= firstValue()) {
            continue;
        }
        if (property->isText(firstValue())) {
            result[name] = decodeName(viewOf(property->text(firstValue())));
        } else if (type.startsWith("vector") || type.startsWith("color")) {
            const glm::dvec3 value = vector(property->text());
            result[name] = QJsonArray{value.x, value.y, value.z};
        } else {
            result[name] =
                type == "bool" ? QJsonValue(number(property->text()) != 0) : QJsonValue(number(property->text()));
        }
    }
    return result;
}

std::vector<const FbxObject*> FbxObject::childrenOf(QByteArrayView type, QByteArrayView ownKind) const {
    std::vector<const FbxObject*> found;
    for (const Link& link : children) {
        if (link.object->is(type) && (ownKind.isEmpty() || link.object->kind == ownKind)) {
            found.push_back(link.object);
        }
    }
    return found;
}

const FbxObject* FbxObject::childOf(QByteArrayView type, QByteArrayView ownKind) const {
    const std::vector<const FbxObject*> found = childrenOf(type, ownKind);
    return found.empty() ? nullptr : found.front();
}

FbxObjects::FbxObjects(const FbxFile& file) : m_file(file), m_root{&file.root} {
    for (const FbxRecord& definition : file.root["Definitions"].children) {
        m_defaults.try_emplace(definition.text(), definition["PropertyTemplate"], nullptr);
    }
    const FbxRecord& settings = file.root["GlobalSettings"];
    m_settings = {settings.exists() ? settings : file.root["Objects"]["GlobalSettings"], nullptr};
    std::ranges::for_each(file.root["Objects"].children, std::bind_front(&FbxObjects::addObject, this));
    for (const QByteArray& key : {QByteArray("0"), QByteArray("Model::Scene"), QByteArray("Scene\0\1Model", 12)}) {
        m_byKey.insert(key, &m_root);
    }
    std::ranges::for_each(file.root["Connections"].children, std::bind_front(&FbxObjects::connect, this));
}

QByteArray FbxObjects::keyAt(const FbxRecord& record, size_t at) {
    return record.isText(at) ? record.text(at) : QByteArray::number(record.integer(at));
}

void FbxObjects::addObject(const FbxRecord& record) {
    const size_t namePlace = record.isText(0) ? 0 : 1;
    const auto defaults = m_defaults.find(record.name);
    const FbxProperties properties(record, defaults != m_defaults.end() ? &defaults->second : nullptr);
    m_objects.push_back({&record, plainFbxName(record.text(namePlace)), record.text(namePlace + 1), properties});
    m_byKey.insert(keyAt(record, 0), &m_objects.back());
}

void FbxObjects::connect(const FbxRecord& connection) {
    const QByteArray kind = connection.text();
    FbxObject* const child = m_byKey.value(keyAt(connection, 1));
    FbxObject* const parent = m_byKey.value(keyAt(connection, 2));
    if (child != nullptr && parent != nullptr && child != &m_root && kind.startsWith('O')) {
        parent->children.push_back({child, connection.text(3)});
        child->parents.push_back({parent, connection.text(3)});
    }
}

bool FbxObjects::writtenBy(QByteArrayView program) const {
    return m_file.root["FBXHeaderExtension"]["Creator"].text().startsWith(program);
}

} // namespace facetry
