#pragma once

#include <QHash>
#include <QStringList>
#include <glm/glm.hpp>
#include <pugixml.hpp>

#include <vector>

namespace facetry {

/// The XML of a Collada file. Assimp 5.2 makes the meshes, skins and materials. What it drops or misreads is taken
/// from here: names, shape keys, clips, samplers and transparency.
class ColladaDocument {
public:
    /// Text that is not XML gives an empty document.
    explicit ColladaDocument(const QByteArray& text);

    pugi::xml_node root() const { return m_document.child("COLLADA"); }
    /// The elements of one name in all the libraries of another.
    std::vector<pugi::xml_node> itemsOf(const char* library, const char* item) const;
    /// By its id, with or without a first #. Null if there is none.
    pugi::xml_node find(const QString& url) const { return m_elements.value(url.startsWith('#') ? url.mid(1) : url); }
    /// The element that an attribute refers to.
    pugi::xml_node follow(pugi::xml_node element, const char* attribute) const;
    /// The source of the input with that semantic.
    pugi::xml_node inputOf(pugi::xml_node owner, const char* semantic) const;
    /// The source of the positions of a `<geometry>`.
    pugi::xml_node positionsOf(pugi::xml_node geometry) const {
        return inputOf(geometry.child("mesh").child("vertices"), "POSITION");
    }
    /// What the user calls the element that Assimp knows by this id.
    QString nameOf(const QString& id) const { return m_names.value(id, id); }

    /// As it now is, for Assimp, which then names everything by its id.
    QByteArray text() const;

private:
    void index(pugi::xml_node element);

    pugi::xml_document m_document;
    QHash<QString, pugi::xml_node> m_elements;
    QHash<QString, QString> m_names;
};

QString colladaAttribute(pugi::xml_node element, const char* name);
/// The numbers in an element's text. One that is not finite is zero.
std::vector<double> colladaNumbers(pugi::xml_node element);
/// The first three numbers of each item of a source.
std::vector<glm::dvec3> colladaPoints(pugi::xml_node source);
/// The words of a source's array of names.
QStringList colladaNames(pugi::xml_node source);
size_t colladaStride(pugi::xml_node source);

} // namespace facetry
