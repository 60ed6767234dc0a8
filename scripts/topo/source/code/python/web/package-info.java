//SOURCES Django.java DjangoViews.java FastApi.java Flask.java LibraryRouters.java Listings.java Routers.java
//SOURCES Signatures.java ViewSets.java Views.java
//SOURCES ../schema/package-info.java

/** The routes of Python's web frameworks. Each framework reads the calls that were made to it. */
package topo.source.code.python.web;
