// The logic is Groovy, which Gradle 4.4 to 8.x all run. `npm run build` drives it.
apply(from = "gradle/build.gradle")
