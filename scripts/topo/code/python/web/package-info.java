//SOURCES Django.java DjangoViews.java FastApi.java FastApiInputs.java Flask.java LibraryRouters.java ListViews.java
//SOURCES RequestKeys.java Routers.java ViewSets.java Views.java

/** The routes of Python's web frameworks. Each framework reads the calls that were made to it. */
package topo.code.python.web;
